#pragma once

#include "schema/record.hpp"

namespace qualopt {

/// Every model's fields, and the limits on input.
Record description();

}  // namespace qualopt
