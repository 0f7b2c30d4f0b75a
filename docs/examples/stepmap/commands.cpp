#include "commands.hpp"

#include "platform.hpp"
#include "reports.hpp"
#include "streams.hpp"

#include <stepmap/interop/graphviz.hpp>
#include <stepmap/interop/json.hpp>
#include <stepmap/protocols/pdm.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdlib>
#include <future>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace program {
namespace {

namespace interop = stepmap::interop;
namespace protocols = stepmap::protocols;
using interop::json_reading;
using protocols::pdm;
using stepmap::diagnostic;
using stepmap::severity;
using stepmap::p21::bytes;
using json = nlohmann::ordered_json;
using model = stepmap::arm::model<pdm>;

/// The value on one line, with a blank after each separator.
std::string spaced(const json& value) {
    std::string line;
    bool in_string = false;
    bool escaped = false;
    for (const char letter : value.dump()) {
        line += letter;
        if (!in_string && (letter == ',' || letter == ':'))
            line += ' ';
        in_string = in_string != (letter == '"' && !escaped);
        escaped = letter == '\\' && !escaped;
    }
    return printable(line);
}

/// One object to a line suits grep, sed and diff.
std::string json_lines(const json& head, const json& document) {
    std::string text = spaced(head);
    text.pop_back(); // Its closing brace.
    for (const char* name : {"objects", "diagnostics"}) {
        text += ",\n \"" + std::string(name) + "\": [";
        const char* separator = "\n  ";
        for (const auto& element : document.at(name))
            text += std::exchange(separator, ",\n  ") + spaced(element);
        text += ']';
    }
    return text + "}\n";
}

/// Passes over white space, byte-order marks and the zero halves of UTF-16.
bool seems_json(std::string_view text) {
    using namespace std::string_view_literals;
    const std::size_t first = text.find_first_not_of(" \t\r\n\0\xEF\xBB\xBF\xFE\xFF"sv);
    return first != std::string_view::npos && (text[first] == '{' || text[first] == '[');
}

/// A note on what a new file lacks, if the document was made from a file that held more.
std::vector<diagnostic> left_behind(const json& document) {
    const auto source = document.find("source");
    if (source != document.end() && source->contains("unmapped")) {
        if (source->at("unmapped") == 0)
            return {};
    } else if (std::ranges::none_of(document.at("objects"), [](const json& object) {
                   return object.contains("instance");
               })) {
        return {};
    }
    return {{.severity = severity::note,
             .code = "left-out",
             .message = "the new file has only the ARM objects, without the geometry or other "
                        "unmapped instances of the file that they came from; to keep those, use "
                        "stepmap update"}};
}

/// One run of one command.
class job {
public:
    explicit job(const request& asked)
        : asked_(asked), reading_{.strict = asked.strict, .encoding = asked.encoding},
          blamed_(asked.input) {}

    int run() {
        try {
            switch (asked_.what) {
            case command::show: show(); break;
            case command::summary: write(type_counts(map_file())); break;
            case command::to_arm: to_arm(); break;
            case command::to_mim: to_mim(); break;
            case command::update: update(); break;
            case command::check: check(); break;
            case command::explain: explain(); break;
            case command::graph: write(interop::to_graphviz(map_file())); break;
            }
        } catch (const stepmap::error& refusal) {
            print(refusal.diagnostics());
            for (const diagnostic& cause : refusal.diagnostics())
                if (cause.code == "io" || cause.code == "not-part21" ||
                    cause.code == "unknown-encoding" || cause.code == "usage" ||
                    cause.code == "out-of-memory")
                    return wrong_call;
            return refused;
        }
        const bool judges = asked_.strict || asked_.what == command::check;
        return judges && stepmap::has_errors(printed_) ? refused : done;
    }

private:
    void show() {
        print_broken_rules(map_file());
        write(overview(file_.header(), model_));
    }

    void to_arm() {
        map_file();
        // On a large file the digest takes as long as all the rest.
        auto head = std::async([this] {
            json members;
            interop::add_source(members, file_, model_, reading_);
            return members;
        });
        print_broken_rules(model_);
        const json document = interop::to_json(model_, printed_);
        write(json_lines(head.get(), document));
    }

    void to_mim() {
        std::vector<diagnostic> notes = read_objects(read(asked_.input).content);
        const stepmap::mim::model made = convert();
        print(std::move(notes));
        write_result(asked_.output, made);
    }

    void update() {
        const input original = read(asked_.input);
        apply_edits(original.content);
        const std::size_t known = file_.diagnostics().size();
        blames_file_for_lines_ = true;
        print(stepmap::update(file_, model_).diagnostics);
        for (std::size_t at = known; at < file_.diagnostics().size(); ++at)
            print({file_.diagnostics()[at]}); // The edit has voided a signature.
        write_result(asked_.output, file_, original.stored);
    }

    void apply_edits(const bytes& whole) {
        blamed_ = asked_.edits;
        const json document = parse(read(asked_.edits).content);
        const json_reading stated = interop::reading_of(document, reading_);
        if (stated.modules != reading_.modules)
            throw stepmap::error(diagnostic{.code = "unknown-modules",
                                            .message = "the JSON was made with the modules '" +
                                                       stated.modules +
                                                       "', and this program has only 'pdm'"});
        reading_.strict = reading_.strict || stated.strict;
        if (reading_.encoding.empty())
            reading_.encoding = stated.encoding;
        blamed_ = asked_.input;
        map(whole);
        const bool is_as_stated = reading_ == stated || gives_same_objects(whole, stated);
        blamed_ = asked_.edits;
        interop::check_source(document, file_, model_, is_as_stated ? stated : reading_,
                              asked_.limits);
        interop::apply_json(model_, document, asked_.limits);
    }

    [[nodiscard]] bool gives_same_objects(const bytes& whole, const json_reading& how) const {
        const model other = stepmap::to_arm<pdm>(file_of(whole, how), {.strict = how.strict});
        return interop::to_json(other, {}) == interop::to_json(model_, {});
    }

    void check() {
        const bytes whole = read(asked_.input).content;
        if (seems_json(whole.view())) {
            check_json(whole);
        } else if (!asked_.protocol.empty()) {
            throw stepmap::error(diagnostic{
                .code = "usage",
                .message = "--schema is for ARM JSON; a Part 21 file names its own schema"});
        } else {
            read_file(whole);
            print(stepmap::validate<pdm>(file_, {.strict = asked_.strict}));
            model_ = stepmap::to_arm<pdm>(file_, {.strict = asked_.strict});
        }
        print(stepmap::acknowledgement::breaches(model_));
        write(verdict(printed_));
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
        map_file();
        if (asked_.object == 0)
            return write(explanation_text(
                stepmap::explain<pdm>(file_, asked_.instance, {.strict = asked_.strict})));
        const stepmap::arm::any_ref object(asked_.object);
        if (!model_.contains(object))
            throw stepmap::error(diagnostic{
                .code = "no-such-object",
                .message = "no object has the key " + std::to_string(asked_.object) +
                           "; for an instance, write '#" + std::to_string(asked_.object) + "'"});
        write(explanation_text(stepmap::explain(file_, model_, object)));
    }

    [[nodiscard]] input read(const std::string& name) const {
        return read_input(name, asked_.limits);
    }

    [[nodiscard]] stepmap::mim::model file_of(const bytes& whole, const json_reading& how) const {
        return stepmap::p21::read_bytes(whole, {.strict = how.strict,
                                                .encoding = how.encoding,
                                                .decoder = decoder_for(how.encoding),
                                                .limits = asked_.limits});
    }

    void read_file(const bytes& whole) {
        file_ = file_of(whole, reading_);
        print(file_.diagnostics());
    }

    void map(const bytes& whole) {
        read_file(whole);
        model_ = stepmap::to_arm<pdm>(file_, {.strict = reading_.strict});
        print(model_.diagnostics());
    }

    const model& map_file() {
        map(read(asked_.input).content);
        return model_;
    }

    [[nodiscard]] json parse(const bytes& whole) const {
        return interop::parse_json(whole.view(), asked_.limits);
    }

    /// Gives the notes for a file that is made of them.
    std::vector<diagnostic> read_objects(const bytes& whole) {
        const json document = parse(whole);
        model_ = interop::from_json<pdm>(document, asked_.limits);
        return left_behind(document);
    }

    stepmap::mim::model convert() {
        stepmap::to_mim_options options{.header = asked_.header, .comments = asked_.comments};
        for (const stepmap::protocol& known :
             {protocols::ap203, protocols::ap214, protocols::ap239, protocols::ap242})
            if (known.name == asked_.protocol)
                options.protocol = known;
        options.limits = asked_.limits;
        options.leave_out = asked_.leave_out;
        stepmap::mim::model made = stepmap::to_mim(model_, options);
        print(made.diagnostics());
        return made;
    }

    // Reading has already reported whatever else `validate` would find.
    void print_broken_rules(const model& objects) {
        std::vector<diagnostic> findings = stepmap::validate(objects, asked_.limits);
        std::erase_if(findings, [](const diagnostic& finding) { return finding.code != "rule"; });
        print(std::move(findings));
    }

    void print(std::vector<diagnostic> findings) {
        for (diagnostic& finding : findings) {
            if (asked_.strict && finding.severity == severity::warning)
                finding.severity = severity::error;
            if (finding.line == 0 && blamed_ == asked_.input && finding.instance &&
                file_.contains(*finding.instance))
                finding.line = file_.line(*finding.instance);
            print_message(to_string(finding, source_of(finding)));
            printed_.push_back(std::move(finding));
        }
    }

    [[nodiscard]] std::string source_of(const diagnostic& finding) const {
        if (finding.code == "io") // Its message names the file, which may be the output.
            return "stepmap";
        const std::string& name =
            blames_file_for_lines_ && finding.line != 0 ? asked_.input : blamed_;
        return name == "-" ? "<stdin>" : name;
    }

    void write(std::string_view result) const { write_result(asked_.output, result); }

    const request& asked_;
    json_reading reading_;
    std::string blamed_;                 ///< The input that diagnostics are now about.
    bool blames_file_for_lines_ = false; ///< During an update, a line is one of the Part 21 file.
    std::vector<diagnostic> printed_;
    stepmap::mim::model file_;
    model model_;
};

} // namespace

void run_and_exit(const request& asked) {
    job work(asked);
    std::exit(work.run()); // Returning would free a million objects one by one.
}

} // namespace program
