// A blend's factors by name, as evidence that is narrow enough to stand beside the picture.
#pragma once

#include "raster/blend.h"
#include "ui/report.h"

void factor_card(BlendRule rule, Report *card);
