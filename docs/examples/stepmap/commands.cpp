#include "commands.hpp"

#include "json_text.hpp"
#include "parts_list.hpp"
#include "reports.hpp"
#include "session.hpp"

#include <stepmap/interop/graphviz.hpp>

#include <algorithm>
#include <cstdlib>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace program {
namespace {

namespace arm = stepmap::arm;
namespace interop = stepmap::interop;
namespace protocols = stepmap::protocols;
using interop::json_reading;
using stepmap::diagnostic;
using stepmap::p21::bytes;

/// Reads the files that components name as it does the first: packed or not, and in its encoding.
class neighbours final : public stepmap::folder_resolver<protocols::plm> {
public:
    explicit neighbours(const session& first)
        : folder_resolver(path_of(first.asked.input), {.allow_outside = first.asked.allow_outside}),
          first_(first) {}

    [[nodiscard]] arm::objects open(const std::string& location) const override {
        const stepmap::limits& bounds = first_.asked.limits;
        return stepmap::to_arm<protocols::plm>(
            file_of(read_input(location, bounds).content, first_.reading, bounds),
            {.strict = first_.reading.strict});
    }

private:
    const session& first_;
};

/// A warning if the file limits its usages in a way that no module maps.
std::vector<diagnostic> unheeded_limits(const stepmap::mim::model& file) {
    const auto upper_case = [](char c) {
        return c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c;
    };
    for (const stepmap::instance_id id : file.ids())
        for (const std::string_view entity :
             {"APPLIED_INEFFECTIVITY_ASSIGNMENT", "CONFIGURED_EFFECTIVITY_ASSIGNMENT"})
            if (!std::ranges::search(file.text(id), entity, {}, upper_case).empty())
                return {{.severity = stepmap::severity::warning,
                         .code = "left-out",
                         .message = "the filter heeds no " + std::string(entity) +
                                    ", so the list may be wrong",
                         .instance = id,
                         .line = file.line(id)}};
    return {};
}

/// One run of one command.
class job : session {
public:
    using session::session;

    int run() {
        try {
            switch (asked.what) {
            case command::show: show(); break;
            case command::summary: write(type_counts(map_input())); break;
            case command::to_arm: to_arm(); break;
            case command::to_mim: to_mim(); break;
            case command::update: update(); break;
            case command::check: check(); break;
            case command::explain: explain(); break;
            case command::graph: write(interop::to_graphviz(map_input())); break;
            case command::bom: bom(); break;
            case command::diff: return diff();
            }
        } catch (const stepmap::error& refusal) {
            print(refusal.diagnostics());
            for (const diagnostic& cause : refusal.diagnostics())
                if (asked.what == command::diff || cause.code == "io" ||
                    cause.code == "not-part21" || cause.code == "unknown-encoding" ||
                    cause.code == "usage" || cause.code == "out-of-memory")
                    return wrong_call;
            return refused;
        }
        const bool judges = asked.strict || asked.what == command::check;
        return judges && stepmap::has_errors(printed) ? refused : done;
    }

private:
    void show() {
        map_input();
        print_broken_rules();
        write(overview(file.header(), objects()));
    }

    void bom() {
        const neighbours folder(*this);
        const arm::objects& model = map_input();
        stepmap::bom_options options{.follow = asked.follow ? &folder : nullptr,
                                     .most_file_depth = asked.most_file_depth,
                                     .filter = asked.filter};
        if (!asked.configuration.empty())
            options.filter.configuration = stepmap::find_configuration(model, asked.configuration);
        if (!asked.root.empty()) {
            const arm::any_ref version =
                stepmap::find_content(model, {asked.root, arm::Part_version::entity_name});
            options.root = stepmap::part_view_of(
                model, version ? version : arm::any_ref(stepmap::find_part(model, asked.root)));
        }
        const stepmap::bill_of_materials bill(model, options);
        print(bill.diagnostics());
        if (options.filter.asks_anything())
            print(unheeded_limits(file));
        if (!parts_list(asked).write(bill))
            throw stepmap::error(diagnostic{
                .code = "limit-rows",
                .message =
                    "the list stops after " + std::to_string(asked.most_rows) +
                    " rows, which is the limit; --max-rows raises it, and --flat gives the totals"});
    }

    /// As with the `diff` of texts, 1 means that the files differ and 2 means trouble.
    int diff() {
        request second = asked;
        second.input = asked.edits;
        const arm::objects& before = map_input();
        blamed = second.input;
        newer_.emplace(second);
        const std::vector<stepmap::difference> rows =
            stepmap::differences(before, newer_->map_input());
        table_writer out(asked.rows_as,
                         {{"change"}, {"type"}, {"object"}, {"attribute"}, {"old"}, {"new"}},
                         asked.output);
        for (const stepmap::difference& row : rows) {
            for (const std::string& cell : {to_string(row.change), row.type, row.object,
                                            row.attribute, row.old_value, row.new_value})
                out.text(cell);
            out.end_row();
        }
        out.finish();
        if (asked.strict && (stepmap::has_errors(printed) || stepmap::has_errors(newer_->printed)))
            return wrong_call;
        return rows.empty() ? done : refused;
    }

    void to_arm() {
        const arm::objects& model = map_input();
        json head;
        interop::add_source(head, file, model, reading);
        print_broken_rules();
        write(interop::to_json_text(model, printed, head));
    }

    void to_mim() {
        std::vector<diagnostic> notes = read_objects(read(asked.input).content);
        const stepmap::mim::model made = convert();
        print(std::move(notes));
        write_result(asked.output, made);
    }

    void update() {
        const input original = read(asked.input);
        std::vector<diagnostic> cascade = apply_edits(original.content);
        for (diagnostic& note : cascade)
            note.line = note.instance ? file.line(*note.instance) : 0;
        const std::size_t known = file.diagnostics().size();
        blames_file_for_lines = true;
        const stepmap::changes made =
            with_model([&](auto& model) { return stepmap::update(file, model); });
        print(std::move(cascade));
        print(made.diagnostics);
        for (std::size_t at = known; at < file.diagnostics().size(); ++at)
            print({file.diagnostics()[at]}); // The edit has voided a signature.
        write_result(asked.output, file, original.stored);
    }

    /// Gives the notes on what went with the removed objects.
    std::vector<diagnostic> apply_edits(const bytes& whole) {
        blamed = asked.edits;
        const json document = parse(read(asked.edits).content);
        const json_reading stated = interop::reading_of(document, reading);
        choose_modules(stated.modules);
        reading.strict = reading.strict || stated.strict;
        if (reading.encoding.empty())
            reading.encoding = stated.encoding;

        blamed = asked.input;
        map(whole);
        const bool is_as_stated = reading == stated || gives_same_objects(whole, stated);
        blamed = asked.edits;
        interop::check_source(document, file, objects(), is_as_stated ? stated : reading,
                              asked.limits);
        if (asked.cascade)
            return stepmap::erase_with_dependents(
                objects(), interop::merge_json(objects(), document, asked.limits));
        interop::apply_json(objects(), document, asked.limits);
        return {};
    }

    bool gives_same_objects(const bytes& whole, const json_reading& how) {
        return with_model([&]<class Schema>(const arm::model<Schema>& model) {
            const auto other =
                stepmap::to_arm<Schema>(file_of(whole, how, asked.limits), {.strict = how.strict});
            return interop::to_json_text(other, {}) == interop::to_json_text(model, {});
        });
    }

    void check() {
        const bytes whole = read(asked.input).content;
        if (seems_json(whole.view())) {
            check_json(whole);
        } else if (!asked.protocol.empty()) {
            throw stepmap::error(diagnostic{
                .code = "usage",
                .message = "--schema is for ARM JSON; a Part 21 file names its own schema"});
        } else {
            read_file(whole);
            print(with_model([&]<class Schema>(const arm::model<Schema>&) {
                return stepmap::validate<Schema>(file, {.strict = asked.strict});
            }));
            map_in_silence();
        }
        print(stepmap::acknowledgement::breaches(objects()));
        write(verdict(printed));
    }

    // Writing validates the model first, and then holds what it wrote against the MIM rules.
    void check_json(const bytes& whole) {
        try {
            read_objects(whole);
            convert();
        } catch (const stepmap::error& refusal) {
            print(refusal.diagnostics());
        }
    }

    void explain() {
        map_input();
        const arm::any_ref object(asked.object);
        if (object && !objects().contains(object))
            throw stepmap::error(diagnostic{
                .code = "no-such-object",
                .message = "no object has the key " + std::to_string(asked.object) +
                           "; for an instance, write '#" + std::to_string(asked.object) + "'"});
        write(explanation_text(with_model([&]<class Schema>(const arm::model<Schema>& model) {
            return object
                       ? stepmap::explain(file, model, object)
                       : stepmap::explain<Schema>(file, asked.instance, {.strict = asked.strict});
        })));
    }

    [[nodiscard]] input read(const std::string& name) const {
        return read_input(name, asked.limits);
    }

    [[nodiscard]] json parse(const bytes& whole) const {
        return interop::parse_json(whole.view(), asked.limits);
    }

    /// Gives the notes for a file that is made of them.
    std::vector<diagnostic> read_objects(const bytes& whole) {
        const json document = parse(whole);
        if (needs_more_than(protocols::pdm::entity_list(), document) ||
            (document.contains("modules") && document["modules"] == "plm"))
            choose_modules("plm");
        interop::apply_json(objects(), document, asked.limits);
        return left_behind(document);
    }

    stepmap::mim::model convert() {
        stepmap::to_mim_options options{.header = asked.header, .comments = asked.comments};
        for (const stepmap::protocol& known :
             {protocols::ap203, protocols::ap214, protocols::ap239, protocols::ap242})
            if (known.name == asked.protocol)
                options.protocol = known;
        options.limits = asked.limits;
        options.leave_out = asked.leave_out;
        stepmap::mim::model made =
            with_model([&](const auto& model) { return stepmap::to_mim(model, options); });
        print(made.diagnostics());
        return made;
    }

    // Reading has already reported whatever else `validate` would find.
    void print_broken_rules() {
        std::vector<diagnostic> findings =
            with_model([&](const auto& model) { return stepmap::validate(model, asked.limits); });
        std::erase_if(findings, [](const diagnostic& finding) { return finding.code != "rule"; });
        print(std::move(findings));
    }

    void write(std::string_view result) const { write_result(asked.output, result); }

    std::optional<session> newer_;
};

} // namespace

void run_and_exit(const request& asked) {
    job work(asked);
    std::exit(work.run()); // Returning would free a million objects one by one.
}

} // namespace program
