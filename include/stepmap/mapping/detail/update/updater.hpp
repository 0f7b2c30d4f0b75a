#pragma once

#include <stepmap/express/detail/number_set.hpp>
#include <stepmap/mapping/detail/check/check_written.hpp>
#include <stepmap/mapping/detail/read/read_objects.hpp>
#include <stepmap/mapping/detail/update/change_writer.hpp>
#include <stepmap/mapping/detail/update/fault_tally.hpp>
#include <stepmap/mapping/detail/update/read_back.hpp>
#include <stepmap/mapping/detail/update/take_over.hpp>
#include <stepmap/mapping/detail/write/file_schema.hpp>
#include <stepmap/mapping/detail/write/name_objects.hpp>
#include <stepmap/mapping/detail/write/reshape.hpp>
#include <stepmap/mapping/options.hpp>

#include <optional>
#include <utility>
#include <vector>

namespace stepmap::detail {

/// Applies the edits of a model to the file that it was read from. All is done on a copy of the
/// file, which is read again and held against the model before either is touched.
class updater {
public:
    updater(const plan& schema, mim::model& file, arm::objects& model)
        : plan_(schema), file_(file), given_(model), log_(mim::detail::store_of(file).bounds()),
          before_(schema, mim::detail::store_of(file), arm::detail::table_of(model).read.strict,
                  ignored_, arm::detail::table_of(model).read.kept_types),
          baseline_(read_objects(before_, false)),
          limits_(schema, protocol_of(schema, file.header())) {}

    changes run() {
        find_lines_in(before_.index.file(), log_);
        check_edited_model();
        const std::optional<arm::objects> copy = reshaped(plan_, given_, &baseline_);
        const write_job job(plan_, copy ? *copy : given_, limits_, nullptr, &before_);
        mim::model edited = file_;
        file_edits edits(plan_, mim::detail::store_of(edited), &before_);
        if (limits_.chosen() != nullptr)
            edits.file().add_to_section_of(limits_.chosen()->marks);
        object_ids ids(job, edits.file());
        change_writer writer(job, before_, arm::detail::table_of(baseline_), ids, edits, log_);
        if (!writer.run())
            return {};

        warn_if_unchecked(job, edits, log_);
        std::optional<second_reading> after(std::in_place, job, ids, edits.file(),
                                            buffer<arm::detail::kept_type>());
        if (const buffer<arm::detail::kept_type> kept = after->comparison.types_to_keep();
            !kept.empty())
            after.emplace(job, ids, edits.file(), kept);
        check_edited_file(edited, after->state.index, edits, job.model);
        after->comparison.verify(writer.removed(), log_);

        log_.stop_on_errors();
        review(after->objects);
        changes made = list_changes(edits);
        made.diagnostics = unless_errors(log_.take());
        take_over(arm::detail::table_of(given_), after->objects, after->comparison.pairs()).run();
        mim::detail::store_of(file_) = std::move(edits.file());
        return made;
    }

private:
    /// The updated file, read again and paired with the model.
    struct second_reading {
        second_reading(const write_job& job, const object_ids& ids, const mim::detail::store& file,
                       const buffer<arm::detail::kept_type>& kept)
            : log(file.bounds(), job.before->strict),
              state(job.schema, file, job.before->strict, log, kept), objects(read_objects(state)),
              comparison(job, ids, state, objects) {
            objects.read.diagnostics = log.take();
            objects.read.kept_types = kept;
        }

        report log;
        reading state;
        object_table objects;
        read_back comparison;
    };

    void check_edited_model() {
        report all = fault_tally::whole_report();
        check_objects(plan_, given_, all);
        std::vector<diagnostic> findings;
        // What the file has and no object uses any more simply stays in it.
        for (diagnostic& finding : all.take())
            if (finding.code != "unused-object" || !finding.instance ||
                must_not_stay(finding.object))
                findings.push_back(std::move(finding));
        fault_tally tally;
        if (!findings.empty()) {
            check_objects(plan_, baseline_, all);
            tally.count_old(all.take());
        }
        tally.pass_new(std::move(findings), log_);
        log_.stop_on_errors();
    }

    [[nodiscard]] bool must_not_stay(object_key unused) const {
        return plan_.entities[arm::detail::table_of(given_).type(unused)].elements[0].is(
            trait::outright);
    }

    /// Lets the modules say what else the edit means. The objects are lent to them.
    void review(object_table& after) {
        arm::objects lent(std::move(after));
        for (const module_info& module : plan_.table.modules)
            if (module.review_update != nullptr)
                module.review_update(baseline_, lent, log_);
        after = std::move(arm::detail::table_of(lent));
    }

    void check_edited_file(const mim::model& edited, const mim::detail::index& index,
                           const file_edits& edits, const object_table& model) {
        report all = fault_tally::whole_report();
        check_written(plan_, edited, index, edits.touched(), limits_, all);
        std::vector<diagnostic> findings = all.take();
        fault_tally tally;
        if (!findings.empty()) {
            check_written(plan_, file_, before_.index, edits.touched(), limits_, all);
            tally.count_old(all.take());
        }
        name_objects(findings, edits, model);
        tally.pass_new(std::move(findings), log_);
        log_.stop_on_errors();
    }

    [[nodiscard]] static changes list_changes(const file_edits& edits) {
        number_set added;
        number_set changed;
        number_set removed;
        const mim::detail::store& file = edits.file();
        for (const slot at : edits.touched())
            if (file.alive(at))
                (edits.was_there(at) ? changed : added).push_back(file.id(at));
        for (const slot at : edits.removed())
            removed.push_back(file.id(at));
        const auto sorted = [](number_set& ids) {
            ids.sort();
            return std::vector<instance_id>(ids.begin(), ids.end());
        };
        return {sorted(added), sorted(changed), sorted(removed)};
    }

    const plan& plan_;
    mim::model& file_;
    arm::objects& given_;
    report log_;
    report ignored_{{.diagnostics = 0}};
    reading before_;
    arm::objects baseline_;
    protocol_limits limits_;
};

} // namespace stepmap::detail
