#include "motion/billiards.h"

#include <math.h>

const Box billiards_cloth = {-6, -3, 12, 6};

static const Billiards opening = {{
    [CUE_BALL] = {{-3.3, 0.1}, {1, 0}},
    {{-1, 0.7}, {0, 0}},
    {{2.2, 2.1}, {0.25, -0.75}},
    {{3.1, 0.2}, {0, 0}},
    {{-4.4, 1.7}, {0, 0}},
    [LONE_BALL] = {{-4, -2.1}, {1, 0}},
}};

typedef enum { WITH_NOTHING, WITH_END, WITH_SIDE, WITH_BALL } Obstacle;

typedef struct {
    double wait;
    Obstacle obstacle;
    int ball, other;
} Collision;

static double wait_for_cushion(double at, double velocity, double length)
{
    return velocity == 0 ? INFINITY : (copysign(length / 2 - 0.5, velocity) - at) / velocity;
}

// The earlier root of |gap + closing × wait| = 1.
static double wait_for_ball(BilliardBall ball, BilliardBall other)
{
    const Point gap = point_subtract(other.at, ball.at);
    const Point closing = point_subtract(other.velocity, ball.velocity);
    const double approach = point_dot(gap, closing);
    const double discriminant =
        approach * approach - point_dot(closing, closing) * (point_dot(gap, gap) - 1);
    return approach > -1e-9 || discriminant < 0
               ? INFINITY
               : (-approach - sqrt(discriminant)) / point_dot(closing, closing);
}

static Collision earlier(Collision left, Collision right)
{
    return right.wait < left.wait ? right : left;
}

static Collision next_collision(const BilliardBall *balls, double within)
{
    Collision next = {.wait = within};
    for (int i = 0; i < BILLIARD_BALLS; i++) {
        const BilliardBall ball = balls[i];
        const double end = wait_for_cushion(ball.at.x, ball.velocity.x, billiards_cloth.width);
        const double side = wait_for_cushion(ball.at.y, ball.velocity.y, billiards_cloth.height);
        next = earlier(next, (Collision){end, WITH_END, i, i});
        next = earlier(next, (Collision){side, WITH_SIDE, i, i});
        for (int j = 0; j < i; j++) {
            next = earlier(next, (Collision){wait_for_ball(ball, balls[j]), WITH_BALL, i, j});
        }
    }
    return next;
}

// Equal masses swap the parts of their velocities that lie along the line between them.
static void rebound(BilliardBall *ball, BilliardBall *other)
{
    const Point line = point_subtract(other->at, ball->at);
    const Point closing = point_subtract(ball->velocity, other->velocity);
    const Point swapped = point_scale(line, point_dot(closing, line) / point_dot(line, line));
    ball->velocity = point_subtract(ball->velocity, swapped);
    other->velocity = point_add(other->velocity, swapped);
}

Billiards billiards_at(double time)
{
    Billiards table = opening;
    BilliardBall *balls = table.balls;
    for (;;) {
        const Collision next = next_collision(balls, time);
        for (int i = 0; i < BILLIARD_BALLS; i++) {
            balls[i].at = point_add(balls[i].at, point_scale(balls[i].velocity, next.wait));
        }
        time -= next.wait;
        switch (next.obstacle) {
        case WITH_NOTHING: return table;
        case WITH_END: balls[next.ball].velocity.x *= -1; break;
        case WITH_SIDE: balls[next.ball].velocity.y *= -1; break;
        case WITH_BALL: rebound(&balls[next.ball], &balls[next.other]); break;
        }
    }
}
