#include "quality.hpp"

int main() {
    stepmap::arm::model<quality::schema> model;
    model.add(quality::Gauge{"G-7"});
    return stepmap::to_mim(model).text(1) == "GAUGE('G-7')" ? 0 : 1;
}
