#pragma once

#include <stepmap/arm/objects.hpp>
#include <stepmap/interop/detail/dot_writer.hpp>

#include <string>

namespace stepmap::interop {

/// The model in Graphviz's DOT language: a box for each object, with its key, instance and values,
/// and an arrow for each reference. A null or dangling reference shows as `?`. Any string stays
/// text, and what is not `printable` is spelt out.
[[nodiscard]] inline std::string to_graphviz(const arm::objects& model) {
    std::string dot = "digraph arm {\n"
                      "  rankdir=LR;\n"
                      "  node [shape=box, style=\"rounded,filled\", fillcolor=\"#eef3fa\",\n"
                      "        fontname=Helvetica, fontsize=10];\n"
                      "  edge [color=\"#5b6b80\", fontname=Helvetica, fontsize=9];\n";
    for (const arm::any_ref object : model.refs())
        detail::append_node(arm::detail::table_of(model), object.key(), dot);
    return dot + "}\n";
}

} // namespace stepmap::interop
