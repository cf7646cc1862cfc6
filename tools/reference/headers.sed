# The headers are written to be read as they stand. This gives Doxygen the markup that they spare
# you. It keeps every line in its place, so that a warning names the right one.

# What follows @file is the description, not the file's name.
s|@file (.)|@file\\ilinebr \1|

# Doxygen would take these for a tag and for commands.
/^#/!s|<(hzd/[a-z0-9_]+\.h)>|\1|g
s|'\\([a-z])'|'\\\\\1'|g

# Private fields and private structures are left out.
/\/\* (The rest|All of this) is private/,/^\}/{/^\}/!s/.*//}
/^\/\*\* Private:/s/.*//
/^struct hzd_[a-z_]+ \{/,/^\}/s/.*//

# A comment after several fields is for each of them.
:split
s|([a-z0-9_]+_t) ([a-z_]+), ([a-z_, ]+); +(/\*\*<[^*]*\*/)|\1 \2; \4 \1 \3; \4|
t split
