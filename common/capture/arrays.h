// Vertex arrays. A draw keeps its own copy of the part that it reads, so it can be run again
// whatever the program has done to its arrays since.
#pragma once

// The program has changed how its arrays are set up.
void arrays_forget(void);
// Asks GL how they are set up, unless that is known.
void arrays_look(void);
// Sets the program's arrays aside for a replay, and puts them back.
void arrays_set_aside(void);
void arrays_put_back(void);
