#include "cull/working.h"

#include <math.h>
#include <string.h>

enum { X, Y, Z };

// Leaves 0 where two products differ only by rounding, as for three points on a line.
static double difference(double left, double right)
{
    return fabs(left - right) <= 1e-13 * fabs(left) ? 0 : left - right;
}

static void copy_as_typed(Vec3 from, double to[3])
{
    to[X] = number_as_typed(from.x);
    to[Y] = number_as_typed(from.y);
    to[Z] = number_as_typed(from.z);
}

CullWorking cull_working(const CullScene *scene)
{
    CullWorking working = {0};
    double scale[3];
    double eye[3];
    copy_as_typed(scene->mirror, scale);
    copy_as_typed(cull_has_eye(scene) ? scene->eye : (Vec3){0, 0, 0}, eye);
    for (int i = 0; i < 3; i++) {
        copy_as_typed(scene->corners[i], working.corners[i]);
    }
    for (int axis = X; axis <= Z; axis++) {
        for (int i = 0; i < 3; i++) {
            working.corners[i][axis] *= scale[axis];
        }
        working.edges[0][axis] = working.corners[1][axis] - working.corners[0][axis];
        working.edges[1][axis] = working.corners[2][axis] - working.corners[0][axis];
        working.to_eye[axis] = eye[axis] - working.corners[0][axis];
    }
    const double *u = working.edges[0];
    const double *v = working.edges[1];
    double size = 0;
    for (int axis = X; axis <= Z; axis++) {
        const int next = (axis + 1) % 3;
        const int last = (axis + 2) % 3;
        working.normal[axis] = difference(u[next] * v[last], u[last] * v[next]);
        working.dot += working.normal[axis] * working.to_eye[axis];
        size += fabs(working.normal[axis] * working.to_eye[axis]);
    }
    working.dot = fabs(working.dot) <= 1e-13 * size ? 0 : working.dot;
    working.area = working.normal[Z] / 2;
    working.winding = cull_has_eye(scene) ? working.dot : working.area;
    return working;
}

// ---- As text ----

// With no more digits than a typed number's products can have.
static Phrase value_text(double value)
{
    const int digits_before_point = value == 0 ? 0 : (int)floor(log10(fabs(value))) + 1;
    return number_signed(value, clamp_int(10 - digits_before_point, 0, 18));
}

static Phrase factor_text(double value)
{
    return value < 0 ? phrase("(%s)", value_text(value).text) : value_text(value);
}

Phrase cull_point_text(const double *at, int count)
{
    const Phrase pair = phrase("%s, %s", value_text(at[X]).text, value_text(at[Y]).text);
    return count == 2 ? phrase("(%s)", pair.text)
                      : phrase("(%s, %s)", pair.text, value_text(at[Z]).text);
}

// "a × d − b × c", the part of the cross product along this axis.
static Phrase cross_text(const CullWorking *working, int axis)
{
    const double *u = working->edges[0];
    const double *v = working->edges[1];
    const int next = (axis + 1) % 3;
    const int last = (axis + 2) % 3;
    return phrase("%s × %s − %s × %s", factor_text(u[next]).text, factor_text(v[last]).text,
                  factor_text(v[next]).text, factor_text(u[last]).text);
}

static Phrase dot_text(const CullWorking *working)
{
    Phrase sum = {""};
    for (int axis = X; axis <= Z; axis++) {
        sum = phrase("%s%s%s × %s", sum.text, axis ? " + " : "",
                     factor_text(working->normal[axis]).text,
                     factor_text(working->to_eye[axis]).text);
    }
    return sum;
}

Phrase cull_verdict(const CullScene *scene, double winding)
{
    if (winding == 0) {
        return phrase("edge on, so nothing to fill");
    }
    return phrase("%s, so a %s face%s", winding > 0 ? "anticlockwise" : "clockwise",
                  cull_is_front(&scene->rules, winding) ? "front" : "back",
                  cull_removes(&scene->rules, winding) ? ", and culled" : "");
}

// With a plain minus sign, for scripts.
static Phrase fact_text(double value)
{
    return phrase("%s%s", value < 0 ? "-" : "", value_text(fabs(value)).text);
}

static void add_facts(const CullScene *scene, const CullWorking *working, Report *report)
{
    if (!cull_has_eye(scene)) {
        report_fact(report, "area %s", fact_text(working->area).text);
        return;
    }
    report_fact(report, "normal %s %s %s", fact_text(working->normal[X]).text,
                fact_text(working->normal[Y]).text, fact_text(working->normal[Z]).text);
    report_fact(report, "dot %s", fact_text(working->dot).text);
}

static void explain_area(const CullWorking *working, Report *report)
{
    report_heading(report, "Signed area", "with y up");
    report_line(report, INK_TEXT, "½[(x₂−x₁)(y₃−y₁)−(x₃−x₁)(y₂−y₁)]");
    report_line(report, INK_HIGHLIGHT, "= ½ [%s] = %s", cross_text(working, Z).text,
                value_text(working->area).text);
}

void cull_explain_facing(const CullScene *scene, Report *report)
{
    const CullWorking working = cull_working(scene);
    report_part(report, "area");
    if (cull_has_eye(scene)) {
        report_heading(report, "Facing", "the sign of n · e");
        report_line(report, INK_TEXT, "n = (v₂−v₁) × (v₃−v₁) = %s",
                    cull_point_text(working.normal, 3).text);
        report_line(report, INK_TEXT, "e = eye − v₁ = %s", cull_point_text(working.to_eye, 3).text);
        report_line(report, INK_HIGHLIGHT, "n · e = %s = %s", dot_text(&working).text,
                    value_text(working.dot).text);
    } else {
        explain_area(&working, report);
    }
    report_part(report, NULL);
    add_facts(scene, &working, report);
}

void cull_explain_mirror(const CullScene *scene, Report *report)
{
    if (!cull_is_scaled(scene)) {
        return;
    }
    double scale[3];
    copy_as_typed(scene->mirror, scale);
    // Drawn flat, the one triangle has no depth for z to reverse.
    const bool is_flat = scene->shape == CULL_TRIANGLE && !cull_has_eye(scene);
    const double product = scale[X] * scale[Y] * (is_flat ? 1 : scale[Z]);
    report_line(report, INK_HIGHLIGHT, "%s × %s%s%s = %s%s: winding %s", value_text(scale[X]).text,
                value_text(scale[Y]).text, is_flat ? "" : " × ",
                is_flat ? "" : value_text(scale[Z]).text, product > 0 ? "+" : "",
                value_text(product).text, product < 0 ? "flips" : "stays");
}

// ---- A whole question ----

static double length_of(const double *vector)
{
    return sqrt(vector[X] * vector[X] + vector[Y] * vector[Y] + vector[Z] * vector[Z]);
}

static void solve_normal(const CullWorking *working, Report *report)
{
    report_heading(report, "Normal", "n = (v₂ − v₁) × (v₃ − v₁), by the right-hand rule");
    report_line(report, INK_TEXT, "v₂ − v₁ = %s", cull_point_text(working->edges[0], 3).text);
    report_line(report, INK_TEXT, "v₃ − v₁ = %s", cull_point_text(working->edges[1], 3).text);
    for (int axis = X; axis <= Z; axis++) {
        report_line(report, INK_TEXT, "%c  %s = %s", "xyz"[axis], cross_text(working, axis).text,
                    value_text(working->normal[axis]).text);
    }
    report_line(report, INK_TEXT, "n = %s", cull_point_text(working->normal, 3).text);
    const double length = length_of(working->normal);
    if (length > 0) {
        report_line(report, INK_TEXT, "At length 1, that is (%s, %s, %s).",
                    number_signed(working->normal[X] / length, 4).text,
                    number_signed(working->normal[Y] / length, 4).text,
                    number_signed(working->normal[Z] / length, 4).text);
    }
}

static void solve_dot(const CullWorking *working, Report *report)
{
    report_heading(report, "Dot product", "with e = eye − v₁, which points at the eye");
    report_line(report, INK_TEXT, "e = %s", cull_point_text(working->to_eye, 3).text);
    report_line(report, INK_TEXT, "n · e = %s = %s", dot_text(working).text,
                value_text(working->dot).text);
    report_line(report, INK_TEXT,
                "A course whose view vector points away from the eye gets the opposite sign.");
}

static void solve_verdict(const CullScene *scene, double winding, Report *report)
{
    const CullRules *rules = &scene->rules;
    const bool front = cull_is_front(rules, winding);
    const bool culled = cull_removes(rules, winding);
    report_heading(report, "Verdict", "%s", cull_verdict(scene, winding).text);
    if (winding == 0) {
        report_line(report, INK_TEXT, "It covers no pixel, whether or not it is culled.");
        report_fact(report, "result edge-on");
        return;
    }
    report_line(report, INK_TEXT, "The %s is %s 0, so the corners are seen to run %s.",
                cull_has_eye(scene) ? "dot product" : "area", winding > 0 ? "above" : "below",
                winding > 0 ? "anticlockwise" : "clockwise");
    report_line(report, INK_TEXT, "With glFrontFace(GL_%s), that is a %s face.",
                rules->front == WINDING_CCW ? "CCW" : "CW", front ? "front" : "back");
    const char *face = rules->face == CULL_BACK    ? "BACK"
                       : rules->face == CULL_FRONT ? "FRONT"
                                                   : "FRONT_AND_BACK";
    report_line(report, INK_TEXT, "With %s, it is %s.",
                rules->enabled ? phrase("glCullFace(GL_%s)", face).text : "culling off",
                culled ? "culled" : "drawn");
    report_fact(report, "result %s %s", front ? "front" : "back", culled ? "culled" : "drawn");
}

bool cull_solve(const CullScene *scene, Report *report, Error *error)
{
    if (scene->shape != CULL_TRIANGLE) {
        return error_set(error, "solve cull works one triangle. Give vertex1, vertex2 and vertex3");
    }
    const CullWorking working = cull_working(scene);
    const bool has_depth =
        cull_has_eye(scene) || working.edges[0][Z] != 0 || working.edges[1][Z] != 0;
    report_heading(report, "Corners", "%s", cull_is_scaled(scene) ? "after the mirror" : "");
    for (int i = 0; i < 3; i++) {
        static const char *const names[] = {"v₁", "v₂", "v₃"};
        report_line(report, INK_TEXT, "%s = %s", names[i],
                    cull_point_text(working.corners[i], has_depth ? 3 : 2).text);
    }
    cull_explain_mirror(scene, report);
    if (has_depth) {
        solve_normal(&working, report);
    }
    if (cull_has_eye(scene)) {
        solve_dot(&working, report);
    } else {
        explain_area(&working, report);
    }
    if (has_depth && !cull_has_eye(scene)) {
        report_line(report, INK_TEXT,
                    "No eye=X,Y,Z was given, so the triangle is seen along −z, from far away.");
    }
    add_facts(scene, &working, report);
    solve_verdict(scene, working.winding, report);
    return true;
}

// ---- Reading three corners ----

// The numbers in the next word. Returns the text after them, or NULL.
static const char *next_word(const char *at, Phrase *point)
{
    at += strspn(at, " \t\n;");
    const size_t length = strcspn(at, " \t\n;");
    *point = phrase("%.*s", (int)length, at);
    return length ? at + length : NULL;
}

// The same for the next pair of brackets that holds no others.
static const char *next_brackets(const char *at, Phrase *point)
{
    for (at = strpbrk(at, "([{"); at;) {
        const char *end = strpbrk(at + 1, "([{)]}");
        if (end && strchr(")]}", *end)) {
            *point = phrase("%.*s", (int)(end - at - 1), at + 1);
            return end + 1;
        }
        at = end;
    }
    return NULL;
}

bool cull_corners_parse(const char *text, Vec3 corners[3], Error *error)
{
    const bool in_brackets = strpbrk(text, "([{") != NULL;
    int count = 0;
    bool valid = true;
    Phrase point;
    for (const char *at = text;
         valid && (at = (in_brackets ? next_brackets : next_word)(at, &point)); count++) {
        double xyz[3] = {0};
        valid = count < 3 && strlen(point.text) + 1 < PHRASE_CAPACITY &&
                numbers_parse(point.text, xyz, 3) >= 2 &&
                fmax(fabs(xyz[X]), fmax(fabs(xyz[Y]), fabs(xyz[Z]))) <= CULL_FURTHEST;
        if (valid) {
            corners[count] = (Vec3){xyz[X] + 0.0, xyz[Y] + 0.0, xyz[Z] + 0.0};
        }
    }
    return (valid && count == 3) ||
           error_set(error, "give three corners, such as '(0,0) (10,0) (0,6)', each within %d",
                     CULL_FURTHEST);
}
