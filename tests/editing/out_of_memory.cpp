#include "editing/sample.hpp"

#include <stepmap/testing/compare.hpp>
#include <stepmap/testing/doctest.hpp>

#include <doctest/doctest.h>

#include <cstdlib>
#include <new>

namespace {
/// The allocation that brings this to zero fails.
thread_local long allocations_left = -1;
} // namespace

// NOLINTBEGIN(*-no-malloc, *-owning-memory): these are the allocator.
void* operator new(std::size_t size, const std::nothrow_t& /*tag*/) noexcept {
    return std::malloc(size + 1);
}
void* operator new(std::size_t size) {
    void* memory = --allocations_left == 0 ? nullptr : operator new(size, std::nothrow);
    return memory != nullptr ? memory : throw std::bad_alloc();
}
[[gnu::noinline]] void operator delete(void* memory) noexcept {
    std::free(memory);
}
[[gnu::noinline]] void operator delete(void* memory, std::size_t /*size*/) noexcept {
    std::free(memory);
}
// NOLINTEND(*-no-malloc, *-owning-memory)

namespace editing {

using namespace stepmap;

TEST_CASE("update is all or nothing when memory runs out") {
    sample edited;
    edited.at<arm::Part>(20).name = "A name that is too long for a small string";
    edited.model.add(arm::Part{.id = "C"});
    edited.model.add(arm::Document{.id = "D"}); // Reading it back adds its category to the model.
    const auto allocations_until = [&](long failure) {
        mim::model file = edited.file;
        support::model model = edited.model;
        allocations_left = failure;
        const auto findings = support::refusal([&] { update(file, model); });
        const long made = failure - std::exchange(allocations_left, -1);
        if (failure > 0) {
            CHECK(support::labels(findings) == "out-of-memory");
            CHECK(p21::write_string(file) == edited.original);
            CHECK(testing::same_content(edited.model, model));
        }
        return made;
    };
    const long all = allocations_until(-1);
    // The caller's model changes last, so there each allocation is tried.
    for (long failure = all; failure > 0; failure -= failure > all - 40 ? 1 : 31)
        allocations_until(failure);
}

} // namespace editing
