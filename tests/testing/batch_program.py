"""A batch program that prints the number of edges. Its argument names a fault to have from two up."""

import json
import os
import sys
import time


def refuse_constant(name):
    raise ValueError(f"{name} is not JSON")


def main(fault):
    total = 0
    for line in sys.stdin:
        size = len(json.loads(line, parse_constant=refuse_constant)["edges"])
        total += size
        reply = f"{size}\n"
        if fault == "unflushed":
            continue
        if fault == "stateful":
            reply = f"{total}\n"
        if size >= 2:
            if fault == "abort":
                os.abort()
            if fault == "exit":
                sys.exit("out of range")
            if fault == "quit":
                return
            if fault == "hang":
                time.sleep(600)
            replies = {
                "rubbish": "\x1b[2J\n",
                "error": '{"error": "too hard"}\n',
                "twice": reply * 2,
                "unended": str(size),
                "blank": "\n",
            }
            reply = replies.get(fault, reply)
        os.write(1, reply.encode())


if __name__ == "__main__":
    main(sys.argv[1])
