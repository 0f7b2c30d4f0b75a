#pragma once

#include <stepmap/arm/detail/arm_schema.hpp>
#include <stepmap/arm/origin.hpp>
#include <stepmap/express/detail/buffer.hpp>
#include <stepmap/express/detail/number_set.hpp>
#include <stepmap/express/detail/shared.hpp>
#include <stepmap/express/diagnostic.hpp>
#include <stepmap/express/error.hpp>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace stepmap::arm::detail {

/// One attribute of one object.
struct values {
    const member_type* type = nullptr;
    void* member = nullptr;

    [[nodiscard]] std::size_t size() const { return member != nullptr ? type->size(member) : 0; }
    scalar operator[](std::size_t at) const { return type->get(member, at); }
    void assign(const scalar& value) const { type->assign(member, {&value, 1}); }
    void assign(const buffer<scalar>& all) const { type->assign(member, {all.data(), all.size()}); }

    [[nodiscard]] buffer<scalar> all() const {
        buffer<scalar> found;
        for (std::size_t at = 0; at < size(); ++at)
            found.push_back((*this)[at]);
        return found;
    }
};

/// An object that stays of its type, though reading would now take it for a subtype or supertype.
struct kept_type {
    origin from{};
    table_index type = 0;
};

class object_table;

/// How a model was read, which `update` and `explain` repeat.
struct provenance {
    std::shared_ptr<const void> revision{};
    bool strict = false;
    std::size_t unmapped = 0;
    std::vector<diagnostic> diagnostics{};
    buffer<kept_type> kept_types{};
    stepmap::detail::number_set partly_read{}; ///< The instances whose partial sets have more.
    stepmap::detail::number_set
        with_lost_value{}; ///< Those whose optional reference could not be shown.
    std::string_view protocol{};
    /// What version 0.1 made of the file, for its JSON; null unless that may be otherwise.
    stepmap::detail::shared<object_table> objects_of_0_1{};
};

/// Owns ARM objects of any entity of a schema. Each has its own allocation, so it never moves,
/// and a key is never given twice, so an erased one is recognised.
class object_table {
public:
    explicit object_table(const arm_schema& types) : types_(&types), keys_(types.size()) {}

    object_table(const object_table& other) : object_table(*other.types_) {
        keys_ = other.keys_;
        read = other.read;
        shown_keys = other.shown_keys;
        entries_.reserve(other.entries_.size());
        for (entry copy : other.entries_) {
            if (copy.object != nullptr)
                copy.object = types()[copy.type].create(copy.object);
            entries_.push_back(copy);
        }
        size_ = other.size_;
    }
    object_table(object_table&& other) noexcept : types_(other.types_) { swap(other); }
    object_table& operator=(object_table other) noexcept {
        swap(other);
        return *this;
    }
    ~object_table() {
        for (const entry& owned : entries_)
            if (owned.object != nullptr)
                types()[owned.type].destroy(owned.object);
    }

    [[nodiscard]] const arm_schema& types() const { return *types_; }
    [[nodiscard]] std::size_t size() const { return size_; }
    [[nodiscard]] object_key last_key() const { return static_cast<object_key>(entries_.size()); }
    void reserve(std::size_t count) { entries_.reserve(count); }

    [[nodiscard]] bool alive(object_key key) const {
        return key != 0 && key <= entries_.size() && entries_[key - 1].object != nullptr;
    }
    [[nodiscard]] table_index type(object_key key) const { return entries_[key - 1].type; }
    [[nodiscard]] const entity_info& info(object_key key) const { return types()[type(key)]; }
    [[nodiscard]] void* object(object_key key) const { return entries_[key - 1].object; }

    /// The keys given to objects of exactly `type`, erased ones included.
    [[nodiscard]] const buffer<object_key>& keys(table_index type) const {
        static const buffer<object_key> none;
        return type < keys_.size() ? keys_[type] : none;
    }

    /// Adds a copy of `original`, or a blank object.
    object_key add(table_index type, const void* original = nullptr) {
        keys_.resize(types().size());
        entries_.push_back({.type = type});
        keys_[type].push_back(last_key());
        entries_.back().object = types()[type].create(original);
        ++size_;
        return last_key();
    }

    /// Undoes the adding of all objects after the key `last`, even a failed one.
    void take_back(object_key last) noexcept {
        for (buffer<object_key>& keys : keys_)
            while (!keys.empty() && keys.back() > last)
                keys.pop_back();
        for (; last_key() > last; entries_.pop_back())
            if (alive(last_key()))
                erase(last_key());
    }

    void erase(object_key key) {
        info(key).destroy(std::exchange(entries_[key - 1].object, nullptr));
        --size_;
    }

    /// Throws unless the object exists.
    void require(object_key key) const {
        if (key == 0)
            stepmap::detail::refuse("null-reference", "a null reference was used");
        if (!alive(key))
            stepmap::detail::refuse("no-such-object", "object " + std::to_string(key) +
                                                          " was erased, or is of another model");
    }

    [[nodiscard]] values attribute(object_key key, std::size_t member) const {
        return {info(key).attributes[member].type, types().address(type(key), member, object(key))};
    }

    /// What `ancestor` calls `name`, be it renamed or derived here. Empty if it cannot be reached.
    [[nodiscard]] values attribute(object_key key, table_index ancestor, const char* name) const {
        const attribute_place place = types().locate(type(key), ancestor, name);
        if (place.member == no_member)
            return {};
        const values own = attribute(key, static_cast<std::size_t>(place.member));
        if (*place.then == '\0')
            return own;
        const object_key next = own.size() == 1 ? own[0].key : 0;
        return alive(next) ? attribute(next, type(next), place.then) : values{};
    }

    /// A reference to `target` in the form that an attribute of `type` takes.
    [[nodiscard]] scalar reference(table_index owner, std::size_t member, object_key target) const {
        const int place = alive(target) ? types().alternative(owner, member, type(target)) : 0;
        return {.key = target, .alternative = static_cast<std::uint8_t>(place < 0 ? 0 : place)};
    }

    [[nodiscard]] std::optional<origin> origin_of(object_key key) const {
        const entry& found = entries_[key - 1];
        if (!found.has_origin)
            return std::nullopt;
        return found.has_item ? origin{found.instance, found.item} : origin{found.instance};
    }
    void set_origin(object_key key, const std::optional<origin>& from) {
        entry& changed = entries_[key - 1];
        changed.has_origin = from.has_value();
        changed.has_item = from && from->item;
        changed.instance = from ? from->instance : 0;
        changed.item = from ? from->item.value_or(0) : 0;
    }

    /// Whether an optional reference is unset only because what the file has there is unreadable.
    [[nodiscard]] bool has_lost_value(object_key key) const {
        return entries_[key - 1].has_origin &&
               read.with_lost_value.contains(entries_[key - 1].instance);
    }

    /// As `Envelope 3 '123'`: type, key, and the first text of the object.
    [[nodiscard]] std::string describe(object_key key) const {
        constexpr std::size_t longest_shown = 60;
        std::string text = std::string(info(key).name) + ' ' + shown_key(key);
        const values first = attribute(key, 0);
        if (first.type->element.kind == value_kind::string && first.size() == 1 &&
            !first[0].text.empty() && first[0].text.size() <= longest_shown)
            text += " '" + std::string(first[0].text) + "'";
        return text;
    }

    provenance read;

    /// By key, the number that `describe` shows where the user knows the object by another.
    std::vector<std::string> shown_keys;

private:
    struct entry {
        void* object = nullptr;
        instance_id instance = 0;
        instance_id item = 0;
        table_index type = 0;
        bool has_origin = false;
        bool has_item = false;
    };

    [[nodiscard]] std::string shown_key(object_key key) const {
        return key < shown_keys.size() && !shown_keys[key].empty() ? shown_keys[key]
                                                                   : std::to_string(key);
    }

    void swap(object_table& other) noexcept {
        std::swap(types_, other.types_);
        std::swap(size_, other.size_);
        std::swap(read, other.read);
        entries_.swap(other.entries_);
        keys_.swap(other.keys_);
        shown_keys.swap(other.shown_keys);
    }

    const arm_schema* types_;
    buffer<entry> entries_;
    buffer<buffer<object_key>> keys_;
    std::size_t size_ = 0;
};

} // namespace stepmap::arm::detail
