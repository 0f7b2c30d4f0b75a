#pragma once

#include "commands.hpp"
#include "platform.hpp"
#include "streams.hpp"

#include <stepmap/interop/json.hpp>
#include <stepmap/protocols/plm.hpp>

#include <string>
#include <utility>
#include <vector>

namespace program {

inline stepmap::mim::model file_of(const stepmap::p21::bytes& whole,
                                   const stepmap::interop::json_reading& how,
                                   const stepmap::limits& bounds) {
    return stepmap::p21::read_bytes(whole, {.strict = how.strict,
                                            .encoding = how.encoding,
                                            .decoder = decoder_for(how.encoding),
                                            .limits = bounds});
}

/// The file and the model that a command works on, and the diagnostics that it has printed.
class session {
public:
    explicit session(const request& given)
        : asked(given), reading{.strict = given.strict, .encoding = given.encoding},
          blamed(given.input) {
        choose_modules(given.modules);
    }

    /// Starts again with an empty model of that schema.
    void choose_modules(const std::string& name) {
        if (name == "plm")
            model_.emplace<1>();
        else if (name == "pdm")
            model_.emplace<0>();
        else
            throw stepmap::error(
                stepmap::diagnostic{.code = "unknown-modules",
                                    .message = "the JSON was made with the modules '" + name +
                                               "', and this program has only 'pdm' and 'plm'"});
        reading.modules = name;
    }

    /// Calls `work` with the model, as one of its own schema.
    template <class Work>
    auto with_model(Work work) {
        return boost::variant2::visit(work, model_);
    }

    stepmap::arm::objects& objects() {
        return *with_model([](stepmap::arm::objects& model) { return &model; });
    }

    void read_file(const stepmap::p21::bytes& whole) {
        file = file_of(whole, reading, asked.limits);
        print(file.diagnostics());
    }

    void map_in_silence() {
        with_model([&]<class Schema>(stepmap::arm::model<Schema>& model) {
            model = stepmap::to_arm<Schema>(file, {.strict = reading.strict});
        });
    }

    const stepmap::arm::objects& map(const stepmap::p21::bytes& whole) {
        read_file(whole);
        map_in_silence();
        print(objects().diagnostics());
        return objects();
    }

    const stepmap::arm::objects& map_input() {
        return map(read_input(asked.input, asked.limits).content);
    }

    void print(std::vector<stepmap::diagnostic> findings) {
        for (stepmap::diagnostic& finding : findings) {
            if (asked.strict && finding.severity == stepmap::severity::warning)
                finding.severity = stepmap::severity::error;
            if (finding.line == 0 && blamed == asked.input && finding.instance &&
                file.contains(*finding.instance))
                finding.line = file.line(*finding.instance);
            print_message(to_string(finding, source_of(finding)));
            printed.push_back(std::move(finding));
        }
    }

    const request asked;
    stepmap::interop::json_reading reading;
    std::string blamed;                 ///< The input that diagnostics are now about.
    bool blames_file_for_lines = false; ///< During an update, a line is one of the Part 21 file.
    std::vector<stepmap::diagnostic> printed;
    stepmap::mim::model file;

private:
    [[nodiscard]] std::string source_of(const stepmap::diagnostic& finding) const {
        if (finding.code == "io") // Its message names the file, which may be the output.
            return "stepmap";
        const std::string& name = blames_file_for_lines && finding.line != 0 ? asked.input : blamed;
        return name == "-" ? "<stdin>" : name;
    }

    boost::variant2::variant<stepmap::arm::model<stepmap::protocols::pdm>,
                             stepmap::arm::model<stepmap::protocols::plm>>
        model_;
};

} // namespace program
