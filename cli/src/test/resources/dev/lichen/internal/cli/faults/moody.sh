# Its value is the first coordinate. It logs each question in "asked", and each answer in "answered".
# The argument "holes" makes it fail where the value is from 7 to 8, and "most" where it is 1 or more.
# With "late" it prints a number too many, so that each answer belongs to the point before.
# Files say what else happens: at the question in "down-at" its server goes down, and at the one in
# "copy-at" it copies the folder "kept" as a kill at that moment would leave it.
held=0.001
while read -r x rest; do
  echo "$LICHEN_SEED $x $rest" >>asked
  if [ -e down-at ] && [ "$(wc -l <asked)" -ge "$(cat down-at)" ]; then exit 1; fi
  if [ -e copy-at ] && [ "$(wc -l <asked)" -ge "$(cat copy-at)" ] && mkdir copy 2>/dev/null; then
    cp answered copy
    cp -R kept copy
  fi
  case $1:$x in holes:7.* | most:[1-9]*) exit 3 ;; esac
  sleep 0.003
  echo "$LICHEN_SEED $x $rest" >>answered
  if [ "$1" = late ]; then echo "$held" && held=$x; else echo "$x"; fi
done
if [ "$1" = late ]; then echo "$held"; fi
