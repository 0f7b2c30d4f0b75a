#pragma once

#include <stepmap/express/entity.hpp>
#include <stepmap/resources/group.hpp>

// ISO 10303-54, classification_schema: the declarations that the modules use.
namespace stepmap::mim {

/// `class` is a keyword of C++. In a path, and in a file, the name has no underscore.
struct class_ : entity<"class", short_name<"CLASS">, subtype_of<group>> {};
struct class_by_extension : entity<"class_by_extension", subtype_of<class_>> {};
struct class_by_intension : entity<"class_by_intension", subtype_of<class_>> {};

} // namespace stepmap::mim
