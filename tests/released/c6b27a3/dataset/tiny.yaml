name: tiny
summary: A directed triangle.
format: snap
directed: true
order: 3
size: 3
addresses:
  - url: https://example.invalid/tiny.txt.gz
    sha256: 33cf3153f374266ff17ed5fc66c1d93490615d486be6cdf38ef024a9a518eb23
