#!/usr/bin/env bash
# Times the command on long lists made from a word list, beside idna on the same words. It needs GNU time.
#   examples/scale.sh hi words.txt
set -euo pipefail
language=${1:?usage: scale.sh LANGUAGE WORD-LIST}
words=$(realpath "${2:?usage: scale.sh LANGUAGE WORD-LIST}")
cd "$(dirname "$0")/.."
cargo build --quiet --release --bin bharat-idn --example benchmark
built=${CARGO_TARGET_DIR:-target}/release
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT

idna=$("$built/examples/benchmark" "$language" "$words" | awk '/^idna/ { print $2 }')
echo "idna::domain_to_ascii: $idna ns a word"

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

# The least CPU time of three runs. Status 1 only says that something was rejected or collides.
measure() {
    local count=$1 file=$2
    shift 2
    for _ in 1 2 3; do
        /usr/bin/time --quiet --format '%U %S %M' --output "$work/time" "$built/bharat-idn" "$@" --file "$work/$file" >/dev/null 2>&1 || [ $? = 1 ]
        awk '{ print $1 + $2, $3 }' "$work/time"
    done | sort -n | awk -v count="$count" -v idna="$idna" -v call="$file: $*" 'NR == 1 { each = $1 * 1e9 / count
        printf "%-34s %9d names %6.2f s %5.0f ns a name %4.1f x idna %4.0f MB\n", call, count, $1, each, idna / each, $2 / 1000 }'
}

for count in 1000000 10000000; do
    repeat $count
    measure $count list check --summary --lang "$language"
done
for count in 250000 1000000; do
    repeat $count numbered
    measure $count list collisions --lang "$language"
    measure $count list collisions
    delegate $count
    measure $count zone collisions
    measure $count zone check --summary
done
