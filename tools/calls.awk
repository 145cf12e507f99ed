# Reads common/gl/calls.txt. With part=header it writes the prototypes and the macros that route
# GL calls to them; with part=source, the wrappers and the table that describes each call.
BEGIN {
    n = split("enum:GLenum:name primitive:GLenum:name bits:GLbitfield:name " \
              "mask:GLuint:name bool:GLboolean:name int:GLint:integer " \
              "float:GLfloat:real double:GLdouble:real texture:GLuint:name buffer:GLuint:name " \
              "program:GLuint:name framebuffer:GLuint:name uniform:GLint:uniform.location " \
              "offset:const_void_*:offset floats:const_GLfloat_*:floats.items " \
              "bytes:const_GLubyte_*:bytes.items", kinds, " ")
    for (i = 1; i <= n; i++) {
        split(kinds[i], fields, ":")
        gsub("_", " ", fields[2])
        type[fields[1]] = fields[2]
        member[fields[1]] = fields[3]
    }
    print "// Generated from common/gl/calls.txt."
    # Apple's awk takes a comparison after print only inside brackets.
    print (part == "header" ? "#pragma once" : "#include \"gl/record.h\"")
}

/^#/ || NF == 0 { next }

{
    name = $2
    is_arithmetic = sub(/!$/, "", $1) ? "true" : "false"
    parameters = forwarded = kept = replayed = described = ""
    for (i = 3; i <= NF; i++) {
        split($i, fields, ":")
        kind = fields[1]
        if (!(kind in type)) {
            print FILENAME ":" FNR ": unknown argument kind " kind > "/dev/stderr"
            exit 1
        }
        a = "a" (i - 3)
        comma = i > 3 ? ", " : ""
        parameters = parameters comma type[kind] " " a
        forwarded = forwarded comma a
        replayed = replayed comma "a[" (i - 3) "]." member[kind]
        described = described comma "ARGUMENT_" toupper(kind)
        if (kind == "floats" || kind == "bytes")
            kept = kept comma "{." kind " = {" a ", " fields[2] "}}"
        else
            kept = kept comma "{." member[kind] " = " a "}"
    }
    signature = "void recorded_" name "(" (NF > 2 ? parameters : "void") ")"
    print signature ";"
    if (part == "header") {
        print "#undef " name "\n#define " name " recorded_" name
        next
    }
    print "static void run_" name "(const void *kept) { const Argument *a = kept; (void)a; " \
          name "(" replayed "); }"
    print "static const CallType type_" name " = {\"" name "\", ROLE_" toupper($1) ", run_" name \
          ", " (NF - 2) ", {" (NF > 2 ? described : "0") "}, " is_arithmetic "};"
    print signature "\n{"
    print "    record_call(&type_" name ", (const Argument[]){" (NF > 2 ? kept : "{0}") "});"
    print "    if (record_lets_run(ROLE_" toupper($1) ")) " name "(" forwarded ");\n}"
}
