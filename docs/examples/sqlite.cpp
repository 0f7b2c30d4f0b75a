// Stores a model of any schema in SQLite, and loads it back. No entity is named: Hana lists the
// entities of the schema, and the members of each.
#include <stepmap/interop/hana.hpp>
#include <stepmap/modules/envelope.hpp>
#include <stepmap/testing.hpp>

#include <boost/hana/fuse.hpp>
#include <sqlite3.h>

#include <cstdint>
#include <map>
#include <memory>
#include <stdexcept>
#include <string>
#include <vector>

namespace arm = stepmap::arm;
namespace hana = boost::hana;
namespace variant2 = boost::variant2;

namespace {

/// A value of SQLite. An attribute is as many as it takes: none if it is unset.
using cell = variant2::variant<std::int64_t, double, std::string>;
using cells = std::vector<cell>;

class database {
public:
    database() : handle_(nullptr, sqlite3_close) {
        sqlite3* opened = nullptr;
        sqlite3_open(":memory:", &opened);
        handle_.reset(opened);
    }

    /// Gives the cells of all rows, one after another.
    cells run(const char* sql, const cells& arguments = {}) {
        sqlite3_stmt* made = nullptr;
        sqlite3_prepare_v2(handle_.get(), sql, -1, &made, nullptr);
        const std::unique_ptr<sqlite3_stmt, int (*)(sqlite3_stmt*)> statement(made,
                                                                              sqlite3_finalize);
        for (int place = 1; const cell& next : arguments)
            bind(made, place++, next);
        cells found;
        int state = 0;
        while ((state = sqlite3_step(made)) == SQLITE_ROW)
            found.push_back(first_column(made));
        if (state != SQLITE_DONE)
            throw std::runtime_error(sqlite3_errmsg(handle_.get()));
        return found;
    }

private:
    static void bind(sqlite3_stmt* statement, int place, const cell& value) {
        if (const auto* text = get_if<std::string>(&value))
            sqlite3_bind_text(statement, place, text->data(), static_cast<int>(text->size()),
                              nullptr);
        else if (const auto* real = get_if<double>(&value))
            sqlite3_bind_double(statement, place, *real);
        else
            sqlite3_bind_int64(statement, place, get<std::int64_t>(value));
    }

    static cell first_column(sqlite3_stmt* statement) {
        if (sqlite3_column_type(statement, 0) == SQLITE_INTEGER)
            return std::int64_t{sqlite3_column_int64(statement, 0)};
        if (sqlite3_column_type(statement, 0) == SQLITE_FLOAT)
            return sqlite3_column_double(statement, 0);
        const auto* text = static_cast<const char*>(sqlite3_column_blob(statement, 0));
        return std::string(text, text + sqlite3_column_bytes(statement, 0));
    }

    std::unique_ptr<sqlite3, int (*)(sqlite3*)> handle_;
};

template <class T>
void flatten(const T& value, cells& out) {
    if constexpr (std::is_convertible_v<T, cell> && !std::is_integral_v<T>)
        out.emplace_back(value);
    else if constexpr (std::is_integral_v<T> || std::is_enum_v<T>)
        out.emplace_back(static_cast<std::int64_t>(value));
    else if constexpr (std::is_base_of_v<arm::any_ref, T>)
        flatten(value.key(), out);
    else if constexpr (std::is_same_v<T, arm::typed_value>)
        out.insert(out.end(), {cell(value.type), cell(value.value)});
    else if constexpr (requires { value.index(); }) // A closed SELECT
        out.insert(out.end(), {cell(static_cast<std::int64_t>(value.index())),
                               cell(std::int64_t{held(value).key()})});
    else if constexpr (requires { value.has_value(); })
        value ? flatten(*value, out) : void();
    else
        for (const auto& member : value)
            flatten(member, out);
}

/// Takes values from the cells of one attribute.
struct reader {
    cells from;
    const std::map<std::int64_t, stepmap::object_key>& keys;
    std::size_t next = 0;

    template <class T>
    void read(T& value) {
        if constexpr (std::is_same_v<T, std::string> || std::is_same_v<T, double>)
            value = get<T>(from.at(next++));
        else if constexpr (std::is_integral_v<T> || std::is_enum_v<T>)
            value = static_cast<T>(get<std::int64_t>(from.at(next++)));
        else if constexpr (std::is_base_of_v<arm::any_ref, T>)
            value = T(keys.at(get<std::int64_t>(from.at(next++))));
        else if constexpr (std::is_same_v<T, arm::typed_value>) {
            read(value.type);
            value.value = from.at(next++).template subset<double, std::string>();
        } else if constexpr (requires { value.index(); })
            boost::mp11::mp_with_index<variant2::variant_size_v<T>>(
                static_cast<std::size_t>(get<std::int64_t>(from.at(next++))),
                [&](auto index) { read(value.template emplace<index>()); });
        else if constexpr (requires { value.has_value(); })
            from.empty() ? value.reset() : read(value.emplace());
        else
            while (next < from.size())
                read(value.emplace_back());
    }
};

template <class Schema>
void store(const arm::model<Schema>& model, database& base) {
    base.run("CREATE TABLE object (key INTEGER PRIMARY KEY, entity)");
    base.run("CREATE TABLE value (object, attribute, value)");
    base.run("CREATE INDEX by_object ON value (object, attribute)");
    for (const arm::any_ref object : model.refs()) {
        const cell key = std::int64_t{object.key()};
        base.run("INSERT INTO object VALUES (?, ?)", {key, std::string(model.type_name(object))});
        model.visit(object, [&](const auto& entity) {
            hana::for_each(entity, hana::fuse([&](auto name, const auto& member) {
                               cells all;
                               flatten(member, all);
                               for (const cell& next : all)
                                   base.run("INSERT INTO value VALUES (?, ?, ?)",
                                            {key, name.c_str(), next});
                           }));
        });
    }
}

template <class Schema>
arm::model<Schema> load(database& base) {
    arm::model<Schema> model;
    std::map<std::int64_t, stepmap::object_key> keys{{0, 0}};
    hana::for_each(stepmap::interop::schema_entities<Schema>, [&](auto type) {
        using entity = typename decltype(type)::type;
        for (const cell& key :
             base.run("SELECT key FROM object WHERE entity = ?", {entity::entity_name}))
            keys[get<std::int64_t>(key)] = model.add(entity{}).key();
    });
    for (const auto& both : keys)
        if (both.first != 0)
            model.visit(arm::any_ref(both.second), [&]<class Entity>(Entity& entity) {
                hana::for_each(
                    hana::accessors<Entity>(), hana::fuse([&](auto name, auto member) {
                        reader{
                            base.run(
                                "SELECT value FROM value WHERE object = ? AND attribute = ? ORDER BY rowid",
                                {both.first, name.c_str()}),
                            keys}
                            .read(member(entity));
                    }));
            });
    return model;
}

} // namespace

int main() {
    using schema = stepmap::schema<stepmap::modules::envelope>;
    const auto model = stepmap::to_arm<schema>(stepmap::p21::read_file("samples/mail.stp"));
    database base;
    store(model, base);
    return stepmap::testing::same_content(model, load<schema>(base)) ? 0 : 1;
}
