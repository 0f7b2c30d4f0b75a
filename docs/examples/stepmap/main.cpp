// The stepmap program: its command line. docs/program.md is the manual.

#include "commands.hpp"
#include "platform.hpp"
#include "streams.hpp"

#include <stepmap/version.hpp>

#include <CLI/CLI.hpp>

#include <algorithm>
#include <charconv>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <exception>
#include <new>
#include <string>
#include <system_error>
#include <vector>

namespace program {
namespace {

/// Digits only: CLI11's own conversion takes -1 for the largest number, and 010 for eight.
template <class Number>
bool parse_number(const std::string& text, Number& number) {
    const char* const end = text.data() + text.size();
    const auto result = std::from_chars(text.data(), end, number);
    return result.ec == std::errc() && result.ptr == end;
}

template <class Number>
void add_limit(CLI::App& app, const std::string& name, Number& limit, const std::string& what) {
    const auto set = [&limit, name](const std::string& text) {
        if (!parse_number(text, limit) || limit == 0)
            throw CLI::ValidationError(name, "'" + text + "' is not a whole number above 0");
    };
    app.add_option_function<std::string>(name, set, what + " (" + std::to_string(limit) + ')')
        ->type_name("N")
        ->group("Limits");
}

CLI::App& add_command(CLI::App& app, request& asked, command what, const char* name,
                      const char* description) {
    CLI::App& sub = *app.add_subcommand(name, description);
    const bool needs_plm = what == command::show || what == command::bom || what == command::diff;
    sub.callback([&asked, what, needs_plm] {
        asked.what = what;
        asked.modules = needs_plm ? "plm" : asked.modules;
    });
    if (!needs_plm && what != command::to_mim && what != command::update)
        sub.add_option("--modules", asked.modules,
                       "The schema to read with; plm adds shapes and more (pdm)")
            ->transform(CLI::IsMember({"pdm", "plm"}, CLI::ignore_case));
    const bool reads_part21 = what != command::to_mim;
    sub.add_option(what == command::diff ? "OLD"
                   : reads_part21        ? "FILE"
                                         : "ARM.json",
                   asked.input, "The input, which may be gzip or zip; - is standard input")
        ->required();
    sub.add_option("-o,--output", asked.output,
                   "Write the result to this file, in one step; packed for .stpZ, .zip or .gz")
        ->type_name("FILE");
    if (reads_part21) {
        sub.add_flag("--strict", asked.strict,
                     "Take the modules' own paths alone, and make each warning an error");
        sub.add_option("--encoding", asked.encoding,
                       "The encoding of raw bytes in Part 21 strings, such as CP1251 or GBK")
            ->type_name("NAME");
    }
    add_limit(sub, "--max-file-size", asked.limits.file_size, "Bytes in one input");
    add_limit(sub, "--max-unpack-ratio", asked.limits.unpack_ratio,
              "Bytes from one packed byte, beyond 64 MiB");
    add_limit(sub, "--max-nesting", asked.limits.nesting, "Lists within lists");
    add_limit(sub, "--max-expansion", asked.limits.expansion,
              "Size of the ARM over that of its instances, beyond 64 MiB");
    add_limit(sub, "--max-diagnostics", asked.limits.diagnostics, "Diagnostics of one stage");
    add_limit(sub, "--max-repeats", asked.limits.repeats, "Diagnostics of one kind");
    return sub;
}

void add_schema(CLI::App& app, request& asked, const char* description) {
    CLI::Option* const schema =
        app.add_option("--schema", asked.protocol, description)
            ->transform(CLI::IsMember({"ap203", "ap214", "ap239", "ap242"}, CLI::ignore_case));
    app.add_flag("--leave-out", asked.leave_out,
                 "Leave out, and list, what the protocol cannot hold")
        ->needs(schema);
}

void add_writing_options(CLI::App& app, request& asked) {
    add_schema(app, asked, "Write for this protocol, not for the modules' own MIM schemas");
    app.add_flag("--comments", asked.comments, "Name each ARM object above its instances");
    app.add_option("--name", asked.header.name, "The name of the file")->group("Header");
    app.add_option("--time-stamp", asked.header.time_stamp, "As 2024-05-17T09:30:00+02:00")
        ->group("Header");
    app.add_option("--author", asked.header.author, "An author; may be repeated")
        ->allow_extra_args(false)
        ->group("Header");
    app.add_option("--organization", asked.header.organization, "May be repeated")
        ->allow_extra_args(false)
        ->group("Header");
}

void add_subject(CLI::App& app, request& asked) {
    const auto set = [&asked](const std::string& text) {
        if (text.starts_with('#') ? !parse_number(text.substr(1), asked.instance)
                                  : !parse_number(text, asked.object) || asked.object == 0)
            throw CLI::ValidationError("KEY", "'" + text +
                                                  "' is neither an object's key, as 12, nor an "
                                                  "instance, as '#12'");
    };
    app.add_option_function<std::string>("KEY", set, "A key of to-arm, or '#123' for an instance")
        ->required();
}

void add_format(CLI::App& app, request& asked) {
    const auto set = [&asked](const std::string& name) {
        asked.rows_as = name == "csv" ? format::csv : name == "json" ? format::json : format::table;
    };
    app.add_option_function<std::string>("--format", set, "How the rows are written (table)")
        ->transform(CLI::IsMember({"table", "csv", "json"}, CLI::ignore_case));
}

void add_filters(CLI::App& app, request& asked) {
    const auto set_date = [&asked](const std::string& text) {
        unsigned short year = 0;
        unsigned char month = 0;
        unsigned char day = 0;
        if (text.size() == 10 && text[4] == '-' && text[7] == '-' &&
            parse_number(text.substr(0, 4), year) && parse_number(text.substr(5, 2), month) &&
            parse_number(text.substr(8), day))
            asked.filter.date = std::chrono::year(year) / month / day;
        if (!asked.filter.date || !asked.filter.date->day().ok())
            throw CLI::ValidationError("--date", "'" + text + "' is no day in the form YYYY-MM-DD");
    };
    const auto add = [&](const char* name, const char* what, std::string& value,
                         const char* description) {
        app.add_option(name, value, description)
            ->type_name(what)
            ->group("Filters")
            ->check([](const std::string& text) { return text.empty() ? "it is empty" : ""; });
    };
    add("--configuration", "ID", asked.configuration, "The variant to list");
    app.add_option_function<std::string>("--date", set_date, "Only what is effective on that day")
        ->type_name("YYYY-MM-DD")
        ->group("Filters");
    add("--serial", "S", asked.filter.serial, "Only what the unit of that number has");
    add("--lot", "L", asked.filter.lot, "Only what the units of that lot have");
    add("--root", "PART", asked.root,
        "Begin at the part of that number, or at 'NUMBER rev VERSION'");
}

void add_bom_options(CLI::App& app, request& asked) {
    add_format(app, asked);
    app.add_flag("--flat", asked.flat, "A row for each part, with its total")
        ->excludes(app.add_flag("--occurrences", asked.occurrences,
                                "A row for each occurrence, with its placement"));
    app.add_flag("--allow-outside", asked.allow_outside,
                 "Also follow absolute paths, and ways out of the folder")
        ->needs(app.add_flag("--follow", asked.follow, "Open the files that components name"));
    add_filters(app, asked);
    add_limit(app, "--max-rows", asked.most_rows, "Rows in the list");
    add_limit(app, "--max-file-depth", asked.most_file_depth, "Files within files");
}

void add_update_options(CLI::App& app, request& asked) {
    app.add_option("ARM.json", asked.edits, "The edited output of to-arm; - is standard input")
        ->required();
    app.add_flag("--cascade", asked.cascade,
                 "Also remove what cannot exist without a removed object");
}

void add_commands(CLI::App& app, request& asked) {
    const auto add = [&](command what, const char* name, const char* description) -> CLI::App& {
        return add_command(app, asked, what, name, description);
    };
    add(command::show, "show", "Show assemblies, documents, people, approvals and envelopes");
    add_bom_options(
        add(command::bom, "bom", "List the parts, with materials, masses and placements"), asked);
    CLI::App& diff = add(command::diff, "diff", "List what changed in the product data");
    diff.add_option("NEW", asked.edits, "The later revision")->required();
    add_format(diff, asked);
    add(command::summary, "summary", "Count the ARM objects of each type");
    add(command::to_arm, "to-arm", "Write the ARM of a Part 21 file as JSON");
    add_writing_options(add(command::to_mim, "to-mim", "Write ARM JSON as a Part 21 file"), asked);
    add_update_options(add(command::update, "update",
                           "Apply edited ARM JSON to a file, and keep every other byte"),
                       asked);
    add_schema(add(command::check, "check", "Check a Part 21 or ARM JSON file"), asked,
               "Check that this protocol can hold the ARM JSON");
    add_subject(add(command::explain, "explain", "Show the paths behind an object or an instance"),
                asked);
    add(command::graph, "graph", "Write the ARM objects as a Graphviz graph");
}

int refuse_call(const std::string& why) {
    print_message("stepmap: error: " + why + "; see stepmap --help [usage]");
    return wrong_call;
}

int parse_and_run(std::vector<std::string> arguments) {
    request asked;
    CLI::App app("Maps ISO 10303 (STEP) product data between ARM and MIM.", "stepmap");
    app.set_version_flag("--version", "stepmap " + std::string(stepmap::library_version));
    app.require_subcommand(0, 1);
    app.allow_windows_style_options(false); // There too, a path may begin with a slash.
    add_commands(app, asked);
    app.footer(
        "Exit status: 0 done; 1 errors found or data refused; 2 wrong call or unreadable file.");
    try {
        std::reverse(arguments.begin(), arguments.end()); // CLI11 takes them from the back.
        app.parse(arguments);
    } catch (const CLI::Success& answered) {
        return app.exit(answered);
    } catch (const CLI::ParseError& wrong) {
        return refuse_call(wrong.what());
    }
    if (app.get_subcommands().empty())
        return refuse_call("a command is required");
    if (asked.input == "-" && asked.edits == "-")
        return refuse_call("only one file can come from standard input");
    run_and_exit(asked);
}

/// Tells of the exception that is being handled.
int report_failure() noexcept {
    try {
        throw;
    } catch (const std::bad_alloc&) { // So this must not allocate.
        std::fputs("stepmap: error: there is not enough memory [out-of-memory]\n", stderr);
    } catch (const std::exception& failure) {
        print_message(std::string("stepmap: error: cannot go on: ") + failure.what());
    }
    return wrong_call;
}

// Memory can also run out where nothing may throw: a JSON value allocates in its destructor.
[[noreturn]] void end_on_failure() {
    if (!std::current_exception())
        std::abort();
    std::_Exit(report_failure());
}

} // namespace
} // namespace program

int main(int count, char** arguments) {
    std::set_terminate(program::end_on_failure);
    try {
        program::prepare_streams();
        return program::parse_and_run(program::command_line(count, arguments));
    } catch (const std::exception&) {
        return program::report_failure();
    }
}
