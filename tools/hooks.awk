# Reads common/capture/calls.txt and then GLEW's header. With part=header it writes the prototypes
# of the hooks that are written by hand; with part=source, every other hook and the table of all.
function trim(text) {
    gsub(/^[ \t]+|[ \t\r]+$/, "", text)
    return text
}

function add(name, result, parameters, availability) {
    names[++count] = name
    results[name] = trim(result)
    parameter_lists[name] = parameters
    availabilities[name] = availability
}

function declare(text, availability,    head, name, parameters, variant) {
    head = substr(text, 1, index(text, "(") - 1)
    parameters = substr(text, length(head) + 2)
    sub(/\).*/, "", parameters)
    name = head
    sub(/.* /, "", name)
    head = substr(head, 1, length(head) - length(name))
    variant = name
    if (sub(/\*/, "Solid", variant)) {
        add(variant, head, parameters, availability)
        sub(/\*/, "Wire", name)
    }
    add(name, head, parameters, availability)
}

# "const GLfloat m[16]" gives "const GLfloat *".
function type_of(parameter,    is_array) {
    parameter = trim(parameter)
    is_array = sub(/\[[0-9]*\]$/, "", parameter)
    if (parameter ~ /[ *][A-Za-z_0-9]+$/) sub(/[A-Za-z_0-9]+$/, "", parameter)
    return trim(parameter) (is_array ? " *" : "")
}

# The same type to the calling convention, for a file that includes no header.
function plain(type) {
    if (type ~ /\*|Callback$/) return "void *"
    if (type ~ /ptr$/) return "__PTRDIFF_TYPE__"
    if (type ~ /^GL(float|clampf)$/) return "float"
    if (type ~ /^GL(double|clampd)$/) return "double"
    if (type ~ /^GL(ubyte|boolean)$/) return "unsigned char"
    if (type == "GLbyte") return "signed char"
    if (type ~ /^GLu?short$/) return type == "GLshort" ? "short" : "unsigned short"
    return type == "void" ? "void" : "int"
}

function choose_rule(name,    i, words, n, at, digit) {
    for (i = 1; name !~ patterns[i]; i++) continue
    split("", option)
    digit = name
    gsub(/[^0-9]/, "", digit)
    n = split(rules[i], words, " ")
    for (i = 3; i <= n; i++) {
        gsub(/@/, substr(digit, length(digit)), words[i])
        at = index(words[i], "=")
        option[substr(words[i], 1, at - 1)] = substr(words[i], at + 1)
    }
    return words[1]
}

function copy_of(name, type, i,    a, items) {
    a = "a" i
    if (a in option) return option[a]
    if ("pixels" in option) return "pixels_keep(" a ", " option["pixels"] ")"
    items = ("count" i) in option ? option["count" i] : "count" in option ? option["count"] : ""
    if (items == "") {
        print "common/capture/calls.txt: no rule says how to copy argument " i " of " name > "/dev/stderr"
        exit 1
    }
    return "hook_copy(" a ", " items ", " (type ~ /void/ ? "1" : "sizeof *" a) ")"
}

function read_parameters(name, is_kept,    types, i, a, type, comma) {
    n = trim(parameter_lists[name]) == "void" ? 0 : split(parameter_lists[name], types, ",")
    parameters = plains = n ? "" : "void"
    fields = forwarded = replayed = copies = ""
    for (i = 0; i < n; i++) {
        type = type_of(types[i + 1])
        a = "a" i
        comma = i ? ", " : ""
        parameters = parameters comma type " " a
        plains = plains comma plain(type) " " a
        fields = fields type " " a "; "
        forwarded = forwarded comma a
        if (is_kept && type ~ /\*/) copies = copies " kept->" a " = " copy_of(name, type, i) ";"
        replayed = replayed comma (type ~ /\*/ && "pixels" in option ? "pixels_use(kept->" a ")" : "kept->" a)
    }
}

function write_hook(name, kind, self, is_kept,    result, gives, call) {
    result = results[name]
    gives = result == "void" ? "" : "return "
    if (is_kept) {
        if (n) print "typedef struct { " fields "} Kept_" name ";"
        print "static void run_" name "(const void *arguments) {"
        print (n ? "    const Kept_" name " *kept = arguments;" : "    (void)arguments;")
        print "    " (availabilities[name] == "loaded" ? "if (" name ") " : "") name "(" replayed ");\n}"
    }
    print "static " result " hook_" name "(" parameters ") {\n    hook_take_site();"
    if (kind == "own") {
        print "    " gives "own_" name "(" forwarded ");\n}"
        return
    }
    call = name "(" forwarded ")"
    if ("unless" in option) print "    if (" option["unless"] ") { " call "; return; }"
    if (is_kept && n) {
        print "    Kept_" name " *kept = hook_enter(" self ", sizeof *kept);"
        print "    *kept = (Kept_" name "){" forwarded "};"
        if (copies != "") print "    if (hook_is_keeping()) {" copies " }"
    } else {
        print "    const void *kept = hook_enter(" self ", 0);"
    }
    if (availabilities[name] == "loaded") call = gives ? name " ? " call " : 0" : "if (" name ") " call
    print "    " (gives ? result " result = " : "") call ";\n    hook_leave(" self ", kept);"
    print (gives ? "    return result;\n}" : "}")
}

FNR == 1 { in_header = files++ }

!in_header && (/^#/ || NF == 0) { next }
!in_header && $1 == "follow" { for (i = 2; i <= NF; i++) followed[$i] = 1; next }
!in_header && $1 == "ignore" { for (i = 2; i <= NF; i++) ignored[++ignored_count] = $i; next }
!in_header && ($1 == "declare" || $1 == "freeglut") { declare(substr($0, length($1) + 2), $1); next }
!in_header { patterns[++rule_count] = $2; rules[rule_count] = $0; next }

/^#ifndef GL_/ { section = trim($2) }
!(section in followed) { next }
/^GLAPI .* GLAPIENTRY gl/ {
    sub(/^GLAPI /, "")
    sub(/ GLAPIENTRY /, " ")
    sub(/ \(/, "(")
    declare($0, "linked")
}
/^typedef .*PFNGL[A-Z0-9_]*PROC\)/ {
    match($0, /PFNGL[A-Z0-9_]*PROC/)
    pointer = substr($0, RSTART, RLENGTH)
    pointer_results[pointer] = substr($0, 9, index($0, "(") - 9)
    sub(/^[^)]*\) *\(/, "")
    sub(/\).*/, "")
    pointer_parameters[pointer] = $0
}
/^#define gl.* GLEW_GET_FUN/ {
    pointer = "PFN" toupper($2) "PROC"
    add($2, pointer_results[pointer], pointer_parameters[pointer], "loaded")
}

END {
    if (!("glBegin" in results) || !("glUseProgram" in results)) {
        print "tools/hooks.awk: " FILENAME " is not GLEW's header" > "/dev/stderr"
        exit 1
    }
    print "// Generated from common/capture/calls.txt and GL/glew.h."
    if (part == "header") print "#pragma once"
    else print "#include \"capture/copies.h\"\n#include \"capture/glut.h\"\n#include \"capture/hook.h\""
    # Those that only freeglut has come last, so that leaving them out moves no other.
    for (is_extra = 0; is_extra <= 1; is_extra++) {
        if (is_extra && part != "header") {
            for (i = 1; i <= ignored_count; i++) {
                table = table "{{\"" ignored[i] "\"}, CALL_OWN, 0, 0, (PlainCallback)hook_ignore, \"int\", \"void\"},\n"
                place++
            }
            print "#ifdef HAS_FREEGLUT"
            table = table "#ifdef HAS_FREEGLUT\n"
        }
        for (i = 1; i <= count; i++) {
            name = names[i]
            if ((availabilities[name] == "freeglut") != is_extra) continue
            kind = choose_rule(name)
            is_kept = kind !~ /^(own|once|arrays)$/
            read_parameters(name, is_kept)
            if (part == "header") {
                gsub(/ a[0-9]+/, "", parameters)
                if (kind == "own") print results[name] " own_" name "(" parameters ");"
                continue
            }
            write_hook(name, kind, "&hooks[" place++ "]", is_kept)
            table = table "{{\"" name "\", .run = " (is_kept ? "run_" name : "NULL") \
                    ", .argument_count = " n "}, CALL_" toupper(kind) \
                    ", PIECE_" ("piece" in option ? option["piece"] : "NONE") ", " \
                    ("primitive" in option ? option["primitive"] : "PRIMITIVE_IS_ARGUMENT") \
                    ", (PlainCallback)hook_" name ", \"" plain(results[name]) "\", \"" plains "\"},\n"
        }
    }
    if (part != "header") {
        print "#endif\nconst Hook hooks[] = {\n" table "#endif\n};"
        print "const size_t hook_count = sizeof hooks / sizeof *hooks;"
    }
}
