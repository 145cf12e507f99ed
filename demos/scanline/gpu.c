// GL fills only convex polygons. So the outline is drawn as a fan into the stencil buffer, adding
// 1 for anticlockwise triangles and taking 1 for the others, which leaves the winding number.
#include "scanline/gpu.h"

#include "gl/camera.h"
#include "gl/driver.h"
#include "gl/recorded.h"
#include "gl/stage.h"

// A fan's triangles can each cover the grid. This bounds vertices × cells.
static const double most_work = 4e9;
static const double most_cells = 4096.0 * 4096.0;

static const ScanJob *drawn;

static void draw_fans(const Polygon *polygon)
{
    for (size_t ring = 0; ring < polygon->ring_count; ring++) {
        glBegin(GL_TRIANGLE_FAN);
        for (size_t i = polygon_ring_start(polygon, ring); i < polygon->ring_ends[ring]; i++) {
            glVertex2f(polygon->points[i].x, polygon->points[i].y);
        }
        glEnd();
    }
}

static void draw(const Frame *frame)
{
    const Polygon *whole = scan_polygon(drawn);
    const size_t parts = scan_part_count(drawn);
    camera_pixels(frame);
    glEnable(GL_STENCIL_TEST);
    for (size_t part = 0; part < parts; part++) {
        size_t end = 0;
        const Polygon polygon = scan_part(drawn, whole, part, &end);
        glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);
        glStencilFunc(GL_ALWAYS, 0, 0xFF);
        glEnable(GL_CULL_FACE);
        for (int back = 0; back < 2; back++) {
            glCullFace(back ? GL_FRONT : GL_BACK);
            glStencilOp(GL_KEEP, GL_KEEP, back ? GL_DECR_WRAP : GL_INCR_WRAP);
            draw_fans(&polygon);
        }
        glDisable(GL_CULL_FACE);
        glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
        glStencilFunc(GL_NOTEQUAL, 0, drawn->rule == RULE_EVEN_ODD ? 1 : 0xFF);
        glStencilOp(GL_ZERO, GL_ZERO, GL_ZERO);
        glRectf(0, 0, frame->width, frame->height);
    }
}

static void compare(ScanDifference *difference, const Image *gpu, const Image *cpu)
{
    for (int y = 0; y < cpu->height; y++) {
        for (int x = 0; x < cpu->width; x++) {
            const bool by_gpu = image_at(gpu, x, y)->r > 127;
            if (by_gpu == (image_at(cpu, x, y)->r > 127)) {
                continue;
            }
            *(by_gpu ? &difference->only_gpu : &difference->only_cpu) += 1;
            if (difference->listed_count < SCAN_GPU_LISTED) {
                difference->listed[difference->listed_count].cell = (Cell){x, y};
                difference->listed[difference->listed_count++].by_gpu = by_gpu;
            }
        }
    }
}

const ScanDifference *scan_gpu_difference(const ScanJob *job)
{
    static Target target = {.name = "polygon"};
    static ScanDifference difference;
    static FillKey key;
    if (key == scan_key(job)) {
        return &difference;
    }
    key = scan_key(job);
    difference = (ScanDifference){0};
    const Size grid = job->grid;
    const double cells = (double)grid.width * grid.height;
    const int largest = driver()->largest_target;
    Frame frame = {grid.width, grid.height};
    Image gpu = {0};
    drawn = job;
    if (cells <= most_cells && cells * (double)scan_polygon(job)->count <= most_work &&
        grid.width <= largest && grid.height <= largest &&
        stage_draw(&target, &frame, draw, NULL, &gpu)) {
        Image cpu = image_new(grid.width, grid.height);
        scan_paint_white(job, &cpu);
        difference.compared = true;
        compare(&difference, &gpu, &cpu);
        image_free(&cpu);
    }
    image_free(&gpu);
    return &difference;
}
