#include <stepmap/interop/hana.hpp>
#include <stepmap/modules/envelope/mapping.hpp>
#include <stepmap/modules/envelope/module.hpp>

#include <boost/hana/at_key.hpp>
#include <boost/hana/contains.hpp>
#include <boost/hana/equal.hpp>
#include <boost/hana/keys.hpp>
#include <doctest/doctest.h>

#include <string>

namespace hana_test {

namespace hana = boost::hana;
namespace arm = stepmap::arm;
namespace interop = stepmap::interop;

struct Gauge {
    std::string id{};
    int range{};
    STEPMAP_ENTITY(Gauge, id, range);
};

static_assert(hana::Struct<arm::Envelope>::value);
static_assert(hana::Struct<Gauge>::value);
static_assert(!hana::Struct<arm::typed_value>::value);
static_assert(hana::contains(interop::schema_entities<stepmap::schema<stepmap::modules::envelope>>,
                             hana::type_c<arm::Message>));

TEST_CASE("an entity is a Struct whose keys are the names of its members") {
    Gauge gauge{"G-1", 5};
    std::string names;
    hana::for_each(hana::keys(gauge), [&](auto key) { names += std::string(key.c_str()) + ' '; });
    CHECK(names == "id range ");
    hana::at_key(gauge, BOOST_HANA_STRING("range")) = 7;
    CHECK(hana::equal(gauge, Gauge{"G-1", 7}));
    CHECK_FALSE(hana::equal(gauge, Gauge{"G-2", 7}));
}

TEST_CASE("the clauses of a mapping tell their kind, attribute and path") {
    std::string wrapping;
    int elements = 0;
    hana::for_each(interop::mapping_clauses<arm::Envelope>,
                   [&](const interop::clause_facts& clause) {
                       elements += clause.is == interop::clause_facts::kind::element ? 1 : 0;
                       if (clause.is == interop::clause_facts::kind::attribute &&
                           clause.attribute == "wrapping")
                           wrapping += std::string(clause.section) + ' ' + to_string(clause.path);
                   });
    CHECK(elements == 2);
    CHECK(wrapping.starts_with(
        "5.1.5.3 envelope <= product product <- product_relationship.relating_product"));
}

} // namespace hana_test
