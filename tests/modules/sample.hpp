#pragma once

#include "support/files.hpp"
#include "support/pdm.hpp"

#include <algorithm>
#include <cstdint>
#include <string>

#include <vector>

namespace support {

/// The contexts that `to_mim` writes by default, and a part (#10) with a version (#12) and a view
/// (#14) in them.
inline const std::string application = "#1=APPLICATION_CONTEXT('product data management');\n";
inline const std::string one_part = application + R"(
#2=PRODUCT_CONTEXT('',#1,'mechanical');
#10=PRODUCT('A-1','Shaft',$,(#2));
#11=PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,(#10));
#12=PRODUCT_DEFINITION_FORMATION('B',$,#10);
#13=PRODUCT_DEFINITION_CONTEXT('part definition',#1,'design');
#14=PRODUCT_DEFINITION('v',$,#12,#13);
)";

inline void append(std::string& list, const char* between, const std::string& element) {
    list += (list.empty() ? "" : between) + element;
}

/// An instance with each reference replaced by what it names, so that ids do not matter.
inline std::string spelt_out(const stepmap::mim::model& file, stepmap::instance_id id) {
    const std::string text(file.text(id));
    std::string whole;
    bool quoted = false;
    for (std::size_t at = 0; at < text.size(); ++at) {
        quoted = quoted != (text[at] == '\'');
        if (std::size_t digits = 0; !quoted && text[at] == '#') {
            whole += spelt_out(file, std::stoull(text.substr(at + 1), &digits));
            at += digits;
        } else if (quoted || (text[at] != ' ' && text[at] != '\n')) {
            whole += text[at];
        }
    }
    return whole;
}

/// The instances that only one of two files has, whatever their ids and order.
inline std::string difference(const stepmap::mim::model& expected,
                              const stepmap::mim::model& actual) {
    std::vector<std::string> missing;
    for (const stepmap::instance_id id : expected.ids())
        missing.push_back(spelt_out(expected, id));
    std::string text;
    for (const stepmap::instance_id id : actual.ids()) {
        const std::string instance = spelt_out(actual, id);
        if (const auto found = std::find(missing.begin(), missing.end(), instance);
            found != missing.end())
            missing.erase(found);
        else
            text += "\nextra: " + instance;
    }
    for (const std::string& instance : missing)
        text += "\nmissing: " + instance;
    return text;
}

/// For each finding its severity, its rule if it has one, and its instance.
inline std::string summary_of(const std::vector<stepmap::diagnostic>& findings) {
    std::string text;
    for (const stepmap::diagnostic& finding : findings)
        append(text, ", ",
               to_string(finding.severity) + (finding.rule.empty() ? "" : ' ' + finding.rule) +
                   (finding.instance ? " #" + std::to_string(*finding.instance) : ""));
    return text;
}

/// The rules, or else the codes, for which `to_mim` refuses a model.
template <class Schema>
std::string refused(const stepmap::arm::model<Schema>& objects,
                    const stepmap::to_mim_options& options = {}) {
    auto findings = refusal([&] { (void)stepmap::to_mim(objects, options); });
    std::erase_if(findings,
                  [](const auto& next) { return next.severity != stepmap::severity::error; });
    return labels(findings);
}

enum class reading : std::uint8_t { tolerant, strict };

/// Literal instances, and the ARM that is read from them.
template <class Schema>
struct sample_of {
    explicit sample_of(const std::string& data, reading how = reading::tolerant)
        : file(file_of(data)),
          arm(stepmap::to_arm<Schema>(file, {.strict = how == reading::strict})) {}

    /// The objects of one instance, as `Message id='M1' contains=(#8)`, joined by " + ". A
    /// reference shows the instance behind it; what is unset or empty is left out.
    [[nodiscard]] std::string at(stepmap::instance_id id) const {
        std::string text;
        for (const stepmap::arm::any_ref object : arm.refs())
            if (arm.origin(object).value().instance == id)
                append(text, " + ", shown(object));
        return text;
    }

    /// The types of the objects of these instances; `-` for an instance that gives none.
    [[nodiscard]] std::string types_at(const std::vector<stepmap::instance_id>& ids) const {
        std::string text;
        for (const stepmap::instance_id id : ids) {
            std::string types;
            for (const stepmap::arm::any_ref object : arm.refs())
                if (arm.origin(object).value().instance == id)
                    append(types, "+", std::string(arm.type_name(object)));
            append(text, " ", types.empty() ? "-" : types);
        }
        return text;
    }

    template <class Entity>
    [[nodiscard]] stepmap::arm::ref<Entity> ref(stepmap::instance_id id) const {
        for (const auto object : arm.template refs<Entity>())
            if (arm.origin(object).value().instance == id)
                return object;
        return {};
    }

    /// What reading reported.
    [[nodiscard]] std::string reported() const { return summary_of(arm.diagnostics()); }

    /// The formal rules that the file breaks.
    [[nodiscard]] std::string broken_rules() const {
        auto findings = stepmap::validate<Schema>(file);
        std::erase_if(findings, [](const auto& finding) { return finding.rule.empty(); });
        return summary_of(findings);
    }

    /// Empty if the file is read without remark, is valid, and is what its ARM is written as.
    [[nodiscard]] std::string round_trip_faults() const {
        return reported() + summary_of(stepmap::validate<Schema>(file)) +
               difference(file, stepmap::to_mim(arm));
    }

    stepmap::mim::model file;
    stepmap::arm::model<Schema> arm;

private:
    [[nodiscard]] std::string shown(const stepmap::arm::detail::values& of, std::size_t at) const {
        using kind = stepmap::arm::detail::value_kind;
        const stepmap::arm::detail::scalar value = of[at];
        std::string number = std::to_string(value.real);
        number.erase(number.find_last_not_of('0') + 1);
        switch (of.type->element.kind) {
        case kind::string: return '\'' + std::string(value.text) + '\'';
        case kind::integer: return std::to_string(value.integer);
        case kind::real: return number;
        case kind::typed:
            return std::string(value.type) + '(' +
                   (value.is_text ? std::string(value.text) : number) + ')';
        case kind::reference:
            if (value.key == 0)
                return "null";
            return '#' + std::to_string(arm.origin(stepmap::arm::any_ref(value.key))->instance);
        default: return std::string(value.text);
        }
    }

    [[nodiscard]] std::string shown(stepmap::arm::any_ref object) const {
        const auto& table = stepmap::arm::detail::table_of(arm);
        const auto& attributes = table.info(object.key()).attributes;
        std::string text(arm.type_name(object));
        for (std::size_t member = 0; member < attributes.size; ++member) {
            const auto values = table.attribute(object.key(), member);
            std::string list;
            for (std::size_t at = 0; at < values.size(); ++at)
                append(list, ",", shown(values, at));
            if (!list.empty())
                text += ' ' + std::string(attributes[member].name) + '=' +
                        (values.type->aggregate ? '(' + list + ')' : list);
        }
        return text;
    }
};

using sample = sample_of<pdm>;

} // namespace support
