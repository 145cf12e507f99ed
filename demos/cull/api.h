// The cull demo's state as other graphics APIs write it.
#pragma once

#include "app/api_code.h"
#include "cull/facing.h"

ApiCode cull_api_code(Api api, const CullRules *rules);
