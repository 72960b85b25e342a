#!/bin/sh
# Stands in for a simulator that reads input.txt and writes output.txt in the folder that it is given.
awk '{ for (i = 1; i <= NF; i++) drag += ($i - i / 10) ^ 2 } END { print "drag =", drag }' "$1/input.txt" >"$1/output.txt"
