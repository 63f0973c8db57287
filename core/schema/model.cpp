#include "schema/model.hpp"

namespace qualopt {

Record Problem::study(const std::string& /*name*/, const Node& /*parameters*/, const Node& /*plan*/,
                      Run& /*run*/) const {
  throw Errors("/study", "This model has no studies.");
}

Job Problem::work(const Job& /*job*/, Run& /*run*/) const {
  throw Errors("/jobs", "This model does not split its work.");
}

}  // namespace qualopt
