#include "transparency/stipple.h"

#include "gl/recorded.h"
#include "gl/shader.h"
#include "gl/stage.h"
#include "transparency/layers.h"

enum { PATTERN_SIDE = 8 };

static Shader door = {.name = "screen door", .fragment = "demos/transparency/screen_door.frag"};
static Texture ranks = {.name = "ranks", .filter = GL_NEAREST};

static void upload_ranks(void)
{
    Image image = image_new(PATTERN_SIDE, PATTERN_SIDE * SCREEN_DOOR_VARIANTS);
    for (int y = 0; y < image.height; y++) {
        for (int x = 0; x < image.width; x++) {
            image_at(&image, x, y)->a = (uint8_t)screen_door_rank((Cell){x, y}, y / PATTERN_SIDE);
        }
    }
    texture_upload(&ranks, &image);
    image_free(&image);
}

static void draw_through_half_a_door(const Frame *frame)
{
    (void)frame;
    glEnable(GL_POLYGON_STIPPLE);
    glPolygonStipple(screen_door(0.5F, 0).bits);
    glRectf(-1, -1, 1, 1);
}

bool stipple_is_obeyed(void)
{
    static bool tried;
    static bool obeyed;
    if (!tried) {
        Target target = {.name = "stipple check"};
        Image pair = {0};
        obeyed = stage_draw(&target, &(Frame){2, 1}, draw_through_half_a_door, NULL, &pair) &&
                 pair.pixels[0].r != pair.pixels[1].r;
        tried = true;
        image_free(&pair);
        target_release(&target);
        if (!obeyed) {
            upload_ranks();
        }
    }
    return obeyed;
}

void stipple_draw_by_shader(const ClearScene *scene, const Technique *technique)
{
    const GLuint program = shader_program(&door);
    if (!program) {
        clear_scene_draw_all(scene);
        return;
    }
    glUseProgram(program);
    fold_begin("the patterns");
    glActiveTexture(GL_TEXTURE1);
    glBindTexture(GL_TEXTURE_2D, ranks.id);
    glActiveTexture(GL_TEXTURE0);
    glUniform1i(glGetUniformLocation(program, "ranks"), 1);
    glUniform1f(glGetUniformLocation(program, "variant_count"), SCREEN_DOOR_VARIANTS);
    fold_end();
    fold_begin("every object");
    for (const SceneObject *object = scene->objects; object < scene->objects + scene->count;
         object++) {
        glUniform1i(glGetUniformLocation(program, "textured"), scene_object_is_textured(object));
        glUniform1f(glGetUniformLocation(program, "variant"),
                    technique->same_mask ? 0 : object->number);
        glUniform1f(glGetUniformLocation(program, "kept"),
                    screen_door_ranks_kept(scene_object_mean_alpha(object)));
        clear_scene_draw_object(scene, object);
    }
    fold_end();
    glUseProgram(0);
}
