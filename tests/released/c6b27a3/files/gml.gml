graph [
# shapegen recipe: derived.weighted(graph=classic.cycle(n=5, directed=false), kind="int", low=1.0, high=none, distinct=true, zeros=0.0, negatives=0.0, seed=3)
  directed 0
  node [
    id 0
    label "0"
  ]
  node [
    id 1
    label "1"
  ]
  node [
    id 2
    label "2"
  ]
  node [
    id 3
    label "3"
  ]
  node [
    id 4
    label "4"
  ]
  edge [
    source 0
    target 1
    weight 87
  ]
  edge [
    source 1
    target 2
    weight 6
  ]
  edge [
    source 2
    target 3
    weight 61
  ]
  edge [
    source 3
    target 4
    weight 29
  ]
  edge [
    source 4
    target 0
    weight 99
  ]
]
