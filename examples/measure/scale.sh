#!/usr/bin/env bash
# Times the command on long lists made from a word list, beside a program that converts each line with idna. It needs GNU time.
#   examples/measure/scale.sh hi words.txt
set -euo pipefail
language=${1:?usage: scale.sh LANGUAGE WORD-LIST}
words=$(realpath "${2:?usage: scale.sh LANGUAGE WORD-LIST}")
cd "$(dirname "$0")/../.."
cargo build --quiet --release --bin bharat-idn --example idna_lines
built=${CARGO_TARGET_DIR:-target}/release
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT

# The words over and over. With a second argument each round gets its number, so that all differ.
repeat() {
    awk -v count="$1" -v numbered="${2:-}" '{ word[NR - 1] = $0 }
        END { for (n = 0; n < count; n++) print word[n % NR] (numbered ? int(n / NR) : "") }' "$words" >"$work/list"
}

# A zone of so many different valid names as A-labels, each with two NS records.
delegate() {
    repeat $(($1 * 2)) numbered
    "$built/bharat-idn" policy | awk -v tag="$language" '$1 == tag { gsub(/[()]/, ""); print "$ORIGIN " $NF "." }' >"$work/zone"
    { "$built/bharat-idn" check --lang "$language" --format json --file "$work/list" 2>/dev/null || [ $? = 1 ]; } |
        awk -F '"ascii":"' -v count="$1" 'NF > 1 && n < count && !seen[name = substr($2, 1, index($2, "\"") - 1)]++ {
            n++; print name " 86400 IN NS ns1.example.\n" name " 86400 IN NS ns2.example." }' >>"$work/zone"
}

# The CPU seconds and peak kilobytes of one run. Status 1 only says that something was rejected or collides.
once() {
    /usr/bin/time --quiet --format '%U %S %M' --output "$work/time" "$@" >/dev/null 2>&1 || [ $? = 1 ]
    awk '{ print $1 + $2, $3 }' "$work/time"
}

# The quickest of three runs.
measure() {
    local count=$1 file=$2
    shift 2
    for _ in 1 2 3; do once "$built/bharat-idn" "$@" --file "$work/$file"; done | sort -n |
        awk -v count="$count" -v call="$file: $*" 'NR == 1 { printf "%-40s %9d names %6.2f s %4.0f MB\n", call, count, $1, $2 / 1000 }'
}

# The two programs take nine turns, so that other work on the machine slows both. The middle ratio counts.
beside_idna() {
    local file=$1
    shift
    for _ in $(seq 9); do
        echo "$(once "$built/bharat-idn" "$@" --file "$work/$file") $(once "$built/examples/idna_lines" "$work/$file")"
    done | awk '{ print $1 / $3 }' | sort -n |
        awk -v call="$file: $*" 'NR == 5 { printf "%-45s %5.2f times the CPU time of idna\n", call, $1 }'
}

# A million words, of which every nth is one that the draft rejects. With 0, none is.
mix() {
    awk -F '"input":"' -v nth="$1" '{ word = substr($2, 1, index($2, "\"") - 1) }
        /"valid":true/ { valid[v++] = word; next } { rejected[r++] = word }
        END { for (n = 0; n < 1000000; n++) print (nth && n % nth == 0 ? rejected[int(n / nth) % r] : valid[n % v]) }' "$work/verdicts"
}

"$built/bharat-idn" check --lang "$language" --format json --file "$words" >"$work/verdicts" 2>/dev/null || [ $? = 1 ]
mix 0 >"$work/valid"
mix 33 >"$work/mixed"
mix 1 | sed -n 1,200000p >"$work/rejected"
sed "s/\$/$("$built/bharat-idn" policy | awk -v tag="$language" '$1 == tag { print $(NF - 1) }')/" "$work/mixed" >"$work/names"
for file in valid mixed names rejected; do
    beside_idna $file check --format json --lang "$language"
    beside_idna $file check --summary --lang "$language"
done
repeat 10000000
measure 10000000 list check --summary --lang "$language"
for count in 250000 1000000; do
    repeat $count numbered
    measure $count list collisions --lang "$language"
    measure $count list collisions
    delegate $count
    measure $count zone collisions
    measure $count zone check --summary
    sed -n 1,10000p "$work/names" >"$work/applications"
    measure $count applications check --format json --taken "$work/zone"
done
