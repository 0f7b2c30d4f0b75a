#pragma once

#include <stepmap/express/detail/buffer.hpp>
#include <stepmap/express/detail/hot.hpp>
#include <stepmap/express/detail/number_set.hpp>
#include <stepmap/express/detail/report.hpp>
#include <stepmap/express/detail/shared.hpp>
#include <stepmap/express/diagnostic.hpp>
#include <stepmap/express/error.hpp>
#include <stepmap/express/limits.hpp>
#include <stepmap/mim/detail/cells/cell.hpp>
#include <stepmap/mim/detail/cells/cell_parser.hpp>
#include <stepmap/mim/detail/cells/wording.hpp>
#include <stepmap/mim/detail/store/instance_table.hpp>
#include <stepmap/mim/detail/store/source_file.hpp>
#include <stepmap/mim/detail/store/text_arena.hpp>
#include <stepmap/mim/detail/store/type_table.hpp>
#include <stepmap/mim/detail/text/encode.hpp>
#include <stepmap/mim/detail/text/string_decoder.hpp>
#include <stepmap/mim/header.hpp>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace stepmap::mim::detail {

/// Every instance of a model, each kept as its Part 21 text and decoded when asked. It knows no
/// schema. A copy shares the text, and the tables until one side changes them.
class store {
public:
    store() : revision_(new_revision()) {}

    /// An empty store that allocates nothing: what a move leaves behind.
    explicit store(std::nullptr_t) noexcept {}

    store(stepmap::detail::shared<source_file> file, type_table file_types,
          const limits& file_bounds)
        : source_(std::move(file)), instances_(source_->instances), types_(std::move(file_types)),
          header_(source_->header), bounds_(file_bounds), revision_(new_revision()),
          last_id_(source_->largest_id), open_section_(source_->sections.size() - 1) {}

    /// Counts erased instances too. Slots are in file order, then in order of addition.
    [[nodiscard]] slot slot_count() const noexcept { return instances_.size(); }
    [[nodiscard]] std::size_t living() const noexcept { return slot_count() - instances_.erased(); }
    [[nodiscard]] STEPMAP_DETAIL_HOT bool alive(slot at) const noexcept {
        return instances_[at].text != nullptr;
    }
    [[nodiscard]] STEPMAP_DETAIL_HOT instance_id id(slot at) const noexcept {
        return instances_[at].id;
    }

    /// `no_slot` if absent or erased.
    [[nodiscard]] slot find(instance_id name) const noexcept { return instances_.find(name); }

    [[nodiscard]] STEPMAP_DETAIL_HOT std::uint32_t type(slot at) const noexcept {
        return instances_[at].type;
    }
    [[nodiscard]] std::uint32_t types() const noexcept { return types_.size(); }

    /// In lower case and in the order written; several for a complex instance.
    [[nodiscard]] const std::vector<std::string>& type_names(std::uint32_t number) const noexcept {
        return types_.names(number);
    }

    /// From the keyword or `(` to the last `)`.
    [[nodiscard]] STEPMAP_DETAIL_HOT std::string_view body(slot at) const noexcept {
        return instances_[at].body();
    }

    /// The same with the line breaks and print directives where the file has them.
    [[nodiscard]] std::string_view written_body(slot at) const noexcept {
        const std::string_view text = body(at);
        return source() != nullptr && source_->holds(text_begin(text)) ? source_->as_written(text)
                                                                       : text;
    }

    /// Where the instance begins in the file that was read; 0 for an added one.
    [[nodiscard]] std::size_t line(slot at) const {
        if (source() == nullptr || at >= source_->instances.size())
            return 0;
        return source_->position(source_->start_of_statement(at)).line;
    }

    /// Appends a `part` cell, followed by its parameters, for each part of the instance. On a
    /// fault it reports, appends nothing and gives false.
    bool decode(slot at, buffer<cell>& out, stepmap::detail::report& findings) const {
        const parse_findings found =
            cell_parser<instance_table>::parse(body(at), instances_, bounds_.nesting, out);
        if (found.code != nullptr) {
            findings.add(parse_fault(place(at, found.fault), found, bounds_.nesting));
            return false;
        }
        if (found.lower_case != nullptr)
            findings.sum(lower_case_warning(place(at, found.lower_case)));
        if (found.loose_real != nullptr)
            findings.sum(loose_real_warning(place(at, found.loose_real)));
        return true;
    }

    /// The same for a body that stands in for an instance's own. It reports nothing.
    bool decode_text(std::string_view text, buffer<cell>& out) const {
        return cell_parser<instance_table>::parse(text, instances_, bounds_.nesting, out).code ==
               nullptr;
    }

    /// Appends the value of a string cell of the instance at `at`, as valid UTF-8.
    void decode_string(const cell& token, slot at, std::string& out,
                       stepmap::detail::report& findings) const {
        if (token.plain) {
            out.append(token.text + 1, token.link - 2);
            return;
        }
        const charset undeclared;
        const string_faults faults = string_decoder::decode(
            {token.text, token.link}, source() != nullptr ? source_->raw_bytes : undeclared, out);
        if (faults.any_in_syntax())
            sum_string_faults(place(at, token.text), faults, findings);
    }

    /// Calls `visit(instance_id)` for each reference that the instance holds.
    template <class Visit>
    void for_each_reference(slot at, Visit&& visit) const {
        auto&& callable = std::forward<Visit>(visit);
        scan_references<fastest_search>(body(at), callable);
    }

    /// Reserves an id that the file does not mention, not even in a dangling reference.
    instance_id next_id() {
        if (source() != nullptr && !std::exchange(knows_mentioned_, true))
            gather_mentioned();
        ++last_id_; // Wraps round to the gaps when the largest id is taken.
        while (last_id_ == 0 || instances_.slot_of(last_id_) != no_slot ||
               mentioned_.contains(last_id_))
            ++last_id_;
        return last_id_;
    }

    /// Adds an instance, or replaces it in its slot. Earlier bodies and cells stay valid.
    slot put(instance_id name, std::string_view text) {
        slot at = instances_.slot_of(name);
        if (at != no_slot && alive(at) && body(at) == text)
            return at;
        const std::uint32_t number = types_.intern<fastest_search>(text).type;
        if (number == type_table::no_type)
            stepmap::detail::refuse("syntax", '#' + std::to_string(name) +
                                                  " is not an entity name with parameters");
        const std::string_view kept = arena_.keep(text);
        note_change();
        if (at != no_slot) {
            instances_.assign(at, kept, number);
        } else {
            if (section_schemas().size() > 1) {
                added_sections_.resize(slot_count() - source_->instances.size());
                added_sections_.push_back(open_section_);
            }
            at = instances_.append(name, kept, number);
            instances_.enter(at);
        }
        return at;
    }

    void erase(slot at) {
        if (!alive(at))
            return;
        note_change();
        instances_.assign(at, {}, type(at));
    }

    [[nodiscard]] const mim::header& header() const noexcept { return header_; }

    /// Whether an entry of FILE_SCHEMA begins with `marks`, which must not be empty.
    [[nodiscard]] bool is_of_schema(std::string_view marks) const {
        for (std::size_t at = 0; !marks.empty() && at < header_.schemas.size(); ++at)
            if (upper_case(stepmap::detail::trimmed(header_.schemas[at])).starts_with(marks))
                return true;
        return false;
    }

    void set_header(mim::header changed) {
        if (changed == header_)
            return;
        note_change();
        header_ = std::move(changed);
    }

    /// Equal for copies. While it is held, any change makes the store's differ from it.
    [[nodiscard]] std::shared_ptr<const void> revision() const noexcept { return revision_; }

    [[nodiscard]] const limits& bounds() const noexcept { return bounds_; }

    /// The URI that the REFERENCE section gives an instance, as `bolt.stp#pd`; empty if none.
    [[nodiscard]] std::string_view external_name(instance_id name) const {
        if (source() == nullptr)
            return {};
        const auto found = source_->reference_numbers.find(name);
        if (found == source_->reference_numbers.end())
            return {};
        const link& external = source_->references[found->second];
        return *external.place == '#' ? external.name : std::string_view();
    }

    /// Each instance that an anchor names, in its item or in a tag, in file order.
    [[nodiscard]] const buffer<link>& anchors() const noexcept {
        static const buffer<link> none;
        return source() != nullptr ? source_->anchors : none;
    }

    /// The schema of each DATA section, in upper case; empty for a section that names none.
    [[nodiscard]] const std::vector<std::string>& section_schemas() const noexcept {
        static const std::vector<std::string> none;
        return source() != nullptr ? source_->section_schemas : none;
    }

    /// Sends the instances that are added from now on to the last DATA section whose schema begins
    /// with `prefix`, in any case. If there is none it gives false and changes nothing.
    bool add_to_section_of(std::string_view prefix) {
        for (std::size_t number = section_schemas().size(); number-- != 0;) {
            if (section_schemas()[number].starts_with(upper_case(prefix))) {
                open_section_ = number;
                return true;
            }
        }
        return false;
    }

    /// The DATA section that an added instance goes to.
    [[nodiscard]] std::size_t section_of_added(slot at) const noexcept {
        const std::size_t added = at - source_->instances.size();
        return added < added_sections_.size() ? static_cast<std::size_t>(added_sections_[added])
                                              : 0;
    }

    /// What the maker of the model found, and what its edits gave rise to.
    [[nodiscard]] const std::vector<diagnostic>& diagnostics() const noexcept {
        if (source() == nullptr || !notes.empty())
            return notes;
        return edited_ ? source_->diagnostics_once_edited : source_->diagnostics;
    }

    /// Puts `fresh` in the place of the warnings about what was written for an instance, or for
    /// the header.
    void renew_warnings(std::optional<instance_id> subject, std::vector<diagnostic> fresh) {
        const auto is_stale = [&](const diagnostic& old) {
            return old.instance == subject && old.line == 0 &&
                   (old.code == "long-string" || old.code == "bad-header");
        };
        bool differs = !fresh.empty();
        for (const diagnostic& old : notes)
            differs = differs || is_stale(old);
        if (!differs)
            return;
        std::vector<diagnostic> kept;
        for (const diagnostic& old : diagnostics())
            if (!is_stale(old))
                kept.push_back(old);
        for (diagnostic& finding : fresh)
            kept.push_back(std::move(finding));
        notes = std::move(kept);
    }

    /// For a model made in memory, what its maker found. Else empty, until an edit adds a warning.
    std::vector<diagnostic> notes;
    std::vector<std::string> comments; ///< To write above instances, by id.

    /// The file that was read; null for a model made in memory.
    [[nodiscard]] const source_file* source() const noexcept { return source_.get(); }
    [[nodiscard]] bool edited() const noexcept { return edited_; }

    /// A diagnostic that only says where: at byte `text` of the instance at `at`.
    [[nodiscard]] diagnostic place(slot at, const char* text) const {
        const text_position where = source() != nullptr && source_->holds(text)
                                        ? source_->position(text)
                                        : text_position{line(at), 0};
        return {.instance = id(at), .line = where.line, .column = where.column};
    }

    /// The same for an id in an ANCHOR or a REFERENCE section. It names no instance.
    [[nodiscard]] diagnostic place(const link& mention) const {
        const text_position where = source_->position(mention.place);
        return {.line = where.line, .column = where.column};
    }

private:
    static std::shared_ptr<const void> new_revision() {
        return stepmap::detail::shared(new std::string()).owner;
    }

    void note_change() {
        if (revision_.use_count() != 1)
            revision_ = new_revision();
        edited_ = true;
    }

    // A new instance must not become the target of a reference that dangled.
    void gather_mentioned() {
        const instance_table& read = source_->instances;
        const auto mention = [&](instance_id name) {
            if (read.slot_of(name) == no_slot)
                mentioned_.push_back(name);
        };
        for (const link& anchor : source_->anchors)
            mention(anchor.id);
        for (const link& external : source_->references)
            mention(external.id);
        for (slot at = 0; at != read.size(); ++at)
            scan_references<fastest_search>(read[at].body(), mention);
        mentioned_.sort();
    }

    stepmap::detail::shared<source_file> source_;
    instance_table instances_;
    type_table types_;
    text_arena arena_;
    mim::header header_;
    limits bounds_;
    std::shared_ptr<const void> revision_;
    stepmap::detail::number_set mentioned_; ///< Ids that the file refers to and does not define.
    buffer<std::uint64_t> added_sections_;  ///< Empty unless there are several to choose from.
    instance_id last_id_ = 0;
    std::size_t open_section_ = 0;
    bool knows_mentioned_ = false;
    bool edited_ = false;
};

} // namespace stepmap::mim::detail
