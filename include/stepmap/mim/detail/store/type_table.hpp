#pragma once

#include <stepmap/express/detail/buffer.hpp>
#include <stepmap/express/detail/shared.hpp>
#include <stepmap/mim/detail/text/lexical.hpp>

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <map>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace stepmap::mim::detail {

/// Numbers each entity name, and each sequence of names that a complex instance lists.
class type_table {
public:
    static constexpr std::uint32_t no_type = ~std::uint32_t{0};

    struct match {
        std::uint32_t type = no_type; ///< `no_type` if the body is not shaped like an instance.
        bool lower_case = false;
    };

    [[nodiscard]] std::uint32_t size() const noexcept {
        return static_cast<std::uint32_t>(names_.size());
    }

    [[nodiscard]] const std::vector<std::string>& names(std::uint32_t type) const noexcept {
        return *names_[type];
    }

    /// The type of the instance written as `body`.
    template <class Search>
    match intern(std::string_view body) {
        const char* const first = text_begin(body);
        const char* const open = Search::template find<'(', '/'>(first, text_end(body));
        if (open == text_end(body))
            return {};
        if (open != first && *open == '(')
            return look_up(text_between(first, open));
        return spell_out<Search>(body) ? look_up(spelling_) : match{};
    }

private:
    struct recent_spelling {
        std::string text;
        match found;
    };

    static constexpr unsigned recent_bits = 9;

    // Gathers the keywords of a complex instance, or the one before a comment, in `spelling_`.
    template <class Search>
    bool spell_out(std::string_view body) {
        const char* const end = text_end(body);
        const bool complex = body.front() == '(';
        const char* at = skip_trivia(text_begin(body) + (complex ? 1 : 0), end);
        spelling_.clear();
        while (at != end && *at != ')') {
            const char* const name_end = Search::template find<'(', '/'>(at, end);
            const char* const open = skip_trivia(name_end, end);
            if (name_end == at || open == end || *open != '(')
                return false;
            spelling_ += text_between(at, name_end);
            if (!complex)
                return true;
            spelling_ += '(';
            at = skip_parentheses<Search>(open, end);
            if (at == nullptr)
                return false;
            at = skip_trivia(at, end);
        }
        return at != end && !spelling_.empty();
    }

    static std::size_t recent_index(std::string_view spelling) noexcept {
        std::uint64_t head = 0;
        std::uint64_t tail = 0;
        if (spelling.size() >= sizeof head) {
            std::memcpy(&head, text_begin(spelling), sizeof head);
            std::memcpy(&tail, text_end(spelling) - sizeof tail, sizeof tail);
        } else {
            for (const char c : spelling)
                head = (head << 8U) | static_cast<unsigned char>(c);
        }
        constexpr std::uint64_t odd = 0x9E3779B97F4A7C15U;
        return static_cast<std::size_t>(((((head + spelling.size()) * odd) ^ tail) * odd) >>
                                        (64 - recent_bits));
    }

    // A small cache answers nearly always; the tree behind it cannot be made to collide. A spelling
    // has two places, since two frequent names would otherwise take turns in one.
    match look_up(std::string_view spelling) {
        const std::size_t index = recent_index(spelling);
        for (std::size_t way = 0; way != 2 && !recent_.empty(); ++way)
            if (const recent_spelling& known = recent_[index ^ way];
                known.text.size() == spelling.size() &&
                std::memcmp(known.text.data(), text_begin(spelling), spelling.size()) == 0)
                return known.found;
        return learn(spelling, index);
    }

    // A spelling is checked only here, when it is not in the cache.
    match learn(std::string_view spelling, std::size_t index) {
        const char* const end = text_end(spelling);
        std::string key;
        for (const char* at = text_begin(spelling); at != end; at += at != end ? 1 : 0) {
            const char* const name_end = skip_keyword(at, end);
            const char* const next = skip_trivia(name_end, end);
            if (name_end == at || (next != end && *next != '('))
                return {};
            key += lower_case(text_between(at, name_end)) + '(';
            at = next;
        }
        const match found{number(key), has_lower(spelling)};
        recent_.resize(std::size_t{1} << recent_bits);
        if (!recent_[index].text.empty())
            recent_[index ^ 1U] = recent_[index];
        recent_[index].text = spelling;
        recent_[index].found = found;
        return found;
    }

    std::uint32_t number(const std::string& key) {
        if (const auto known = numbers_.find(key); known != numbers_.end())
            return static_cast<std::uint32_t>(known->second);
        stepmap::detail::shared listed(new std::vector<std::string>());
        for (std::size_t from = 0; from != key.size(); from += listed->back().size() + 1)
            listed->push_back(key.substr(from, key.find('(', from) - from));
        names_.push_back(std::move(listed));
        numbers_[key] = size() - 1;
        return size() - 1;
    }

    // Each list has its own allocation, so references to it outlive growth.
    buffer<stepmap::detail::shared<std::vector<std::string>>> names_;
    std::map<std::string, std::size_t> numbers_;
    buffer<recent_spelling> recent_;
    std::string spelling_;
};

} // namespace stepmap::mim::detail
