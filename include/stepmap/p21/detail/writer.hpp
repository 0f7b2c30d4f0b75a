#pragma once

#include <stepmap/mim/detail/store/store.hpp>
#include <stepmap/mim/detail/text/header_text.hpp>
#include <stepmap/p21/detail/rewriter.hpp>

#include <string>

namespace stepmap::p21::detail {

inline void write_fresh(const mim::detail::store& model, output_buffer& out) {
    out.put("ISO-10303-21;\nHEADER;\n");
    for (const std::string& body : mim::detail::header_bodies(model.header()))
        out.put(body + ";\n");
    out.put("ENDSEC;\nDATA;\n");
    write_instances(model, slots_by_id(model, 0), "\n", out);
    out.put("ENDSEC;\nEND-ISO-10303-21;\n");
    out.finish({});
}

/// Hands the bytes of `model` to `sink(std::string_view)`, in large pieces.
template <class Sink>
void write_model(const mim::detail::store& model, Sink& sink) {
    const mim::detail::source_file* const file = model.source();
    output_buffer out(sink, file != nullptr ? file->units : code_units::bytes);
    if (file != nullptr)
        rewriter(model, out).write();
    else
        write_fresh(model, out);
}

} // namespace stepmap::p21::detail
