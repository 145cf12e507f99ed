// A diagram of what lies behind one pixel: the scene is cut open along the line of sight, and seen
// from above or from the side. The eye is drawn nearer than it is, to leave room for the scene.
#pragma once

#include "gl/camera.h"
#include "io/number.h"
#include "ui/report.h"

enum { SECTION_MOST_EDGES = 512, SECTION_MOST_NOTES = 4 };

typedef enum { SECTION_FROM_ABOVE, SECTION_FROM_SIDE } SectionView;

typedef struct {
    Point ends[2];
    Pen pen;
} SectionEdge;

typedef struct {
    Point at;
    Phrase text;
} SectionNote;

// In the diagram's coordinates the eye is at the origin.
typedef struct {
    SectionView view;
    Vec3 sight, across; // they span the cut, in eye coordinates
    Point heading;      // the line of sight in the diagram
    SectionEdge edges[SECTION_MOST_EDGES];
    SectionNote notes[SECTION_MOST_NOTES];
    int edge_count, note_count;
} Section;

Section section_through(const Frame *frame, const Orbit *camera, Cell pixel, SectionView view);
// Adds the line along which the triangle is cut, if it is. Its corners are in eye coordinates.
void section_cut(Section *section, const Vec3 corners[3], Pen pen);
// Labels the point of the line of sight that is this far in front of the eye. Extra notes are
// left out.
void section_note(Section *section, double distance, Phrase text);
// `subject` starts the title, which goes on to say where it is seen from.
void section_draw(const Section *section, const char *subject, Report *report);
