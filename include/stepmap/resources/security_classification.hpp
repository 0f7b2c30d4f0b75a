#pragma once

#include <stepmap/express/entity.hpp>
#include <stepmap/resources/support_resource.hpp>

// ISO 10303-41, security_classification_schema: the declarations that the modules use.
namespace stepmap::mim {

struct security_classification_level
    : entity<"security_classification_level", short_name<"SCCLLV">, attribute<"name", label>> {};
struct security_classification
    : entity<"security_classification", short_name<"SCRCLS">, attribute<"name", label>,
             attribute<"purpose", text>,
             attribute<"security_level", security_classification_level>> {};

} // namespace stepmap::mim
