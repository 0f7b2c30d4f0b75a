// The tables of a model save room where ids and instances are small and in order. No other may
// notice.
#include "support/files.hpp"

#include <stepmap/p21.hpp>

#include <doctest/doctest.h>

#include <string>
#include <vector>

using namespace stepmap;

TEST_CASE("each id finds its instance, whatever their order and size, and a copy is on its own") {
    const std::string large(70'000, 'x');
    for (const std::vector<instance_id>& ids : std::vector<std::vector<instance_id>>{
             {1, 2, 3, 4},
             {5, 6, 8, 7},
             {2, 3, 4, 1},
             {7, 8, 5000, 9},
             {1, 2, 0xFFFFFFFF, 0x100000000},
             {0xFFFFFFFE, 0xFFFFFFFF, 0x100000000, 0x100000001}}) {
        const auto body = [&](instance_id id) {
            return "A('" + (id == ids[1] ? large : std::to_string(id)) + "')";
        };
        std::string data;
        for (const instance_id id : ids)
            data += '#' + std::to_string(id) + '=' + body(id) + ";\n";
        const mim::model file = support::file_of(data);
        mim::model copy = file;
        copy.erase(ids[0]);
        copy.erase(ids[1]);
        const instance_id added = copy.add({"b", {}});
        CHECK(file.ids() == ids);
        for (const instance_id id : ids)
            CHECK(file.text(id) == body(id));
        CHECK_FALSE((file.contains(added) || file.contains(0) || copy.contains(ids[0]) ||
                     copy.contains(ids[1])));
        CHECK(copy.text(ids[3]) == body(ids[3]));
        CHECK(copy.text(added) == "B()");
    }
}
