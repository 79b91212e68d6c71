# A crate that ships no licence file gets the standard text, which has a placeholder for the holder. This puts the
# crate's authors there, from the line that notices.hbs writes for the purpose.
/^Authors:(;|$)/ {
    holders = ""
    count = split($0, authors, ";")
    for (place = 2; place <= count; place++) {
        sub(/ *<.*/, "", authors[place])
        if (!index(holders, authors[place])) holders = holders (holders ? ", " : "") authors[place]
    }
    next
}
/<year> <copyright holders>/ {
    print "Copyright (c) " (holders ? holders " and the other authors" : "the authors") " of the crates named above"
    next
}
{ print }
