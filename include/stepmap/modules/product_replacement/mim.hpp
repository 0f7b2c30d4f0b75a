#pragma once

// The module declares nothing of its own; its MIM is what these resources declare.
#include <stepmap/resources/product_links.hpp>
