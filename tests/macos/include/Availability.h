// Stands in for Apple's header, which GLEW includes.
#pragma once
