#include "core/model/expression.h"

#include "core/base/text.h"

#include <algorithm>
#include <array>
#include <charconv>

namespace epifront {
namespace {

constexpr std::array<std::pair<std::string_view, Operation>, 13> functions{{
    {"abs", Operation::Abs},
    {"cos", Operation::Cos},
    {"exp", Operation::Exp},
    {"expm1", Operation::Expm1},
    {"floor", Operation::Floor},
    {"if", Operation::If},
    {"log", Operation::Log},
    {"max", Operation::Max},
    {"min", Operation::Min},
    {"pow", Operation::Power},
    {"sin", Operation::Sin},
    {"sqrt", Operation::Sqrt},
    {"tanh", Operation::Tanh},
}};

bool isDigit(char c) {
    return c >= '0' && c <= '9';
}

bool continuesName(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || isDigit(c);
}

class ExpressionParser {
public:
    explicit ExpressionParser(const Formula& formula) : formula_(formula), text_(formula.text) {}

    Result<std::vector<Term>> parse() {
        if (text_.size() > mostExpressionLength)
            return failAt(here(), "A formula may have at most %1 characters.", mostExpressionLength);
        // A formula pasted from a paper has dashes and Greek letters that look right.
        const auto foreign =
            std::find_if(text_.begin(), text_.end(), [](unsigned char c) { return c > 127; });
        if (foreign != text_.end())
            return failAt(
                formula_.placeOf(foreign - text_.begin()),
                "A formula takes plain letters and signs only. Write - for a dash, * for × and beta for β.");
        EPIFRONT_CHECK(comparison());
        if (peek() == ')')
            return failAt(here(), "This bracket closes nothing. Remove it, or add an opening one.");
        if (at_ < text_.size())
            return failAt(here(), "An operator is missing here. Use one of + - * / ^ < > <= >= == !=.");
        return std::move(terms_);
    }

private:
    [[nodiscard]] Place here() const { return formula_.placeOf(at_); }

    char peek() {
        at_ = std::min(text_.find_first_not_of(" \t\r\n", at_), text_.size());
        return at_ < text_.size() ? text_[at_] : '\0';
    }

    bool take(std::string_view token) {
        peek();
        const bool found = text_.substr(at_).starts_with(token);
        at_ += found ? token.size() : 0;
        return found;
    }

    Result<> comparison() {
        struct Comparison {
            std::string_view token;
            Operation operation;
            enum { Plain, Swapped, Denied } form; // denying a < b would make NaN >= b true
        };
        constexpr std::array<Comparison, 6> comparisons{{
            {"<=", Operation::LessOrEqual, Comparison::Plain},
            {">=", Operation::LessOrEqual, Comparison::Swapped},
            {"==", Operation::Equal, Comparison::Plain},
            {"!=", Operation::Equal, Comparison::Denied},
            {"<", Operation::Less, Comparison::Plain},
            {">", Operation::Less, Comparison::Swapped},
        }};
        const auto left = std::ssize(terms_);
        EPIFRONT_CHECK(sum());
        for (const Comparison& candidate : comparisons) {
            if (!take(candidate.token))
                continue;
            const auto right = std::ssize(terms_);
            EPIFRONT_CHECK(sum());
            if (candidate.form == Comparison::Swapped)
                std::rotate(terms_.begin() + left, terms_.begin() + right, terms_.end());
            terms_.emplace_back(candidate.operation);
            if (candidate.form == Comparison::Denied) {
                terms_.emplace_back(0.0);
                terms_.emplace_back(Operation::Equal);
            }
            break;
        }
        return {};
    }

    Result<> sum() {
        EPIFRONT_CHECK(product());
        while (peek() == '+' || peek() == '-') {
            const Operation operation = text_[at_++] == '+' ? Operation::Add : Operation::Subtract;
            EPIFRONT_CHECK(product());
            terms_.emplace_back(operation);
        }
        return {};
    }

    Result<> product() {
        EPIFRONT_CHECK(factor());
        while (peek() == '*' || peek() == '/') {
            const Operation operation = text_[at_++] == '*' ? Operation::Multiply : Operation::Divide;
            EPIFRONT_CHECK(factor());
            terms_.emplace_back(operation);
        }
        return {};
    }

    // Every kind of nesting passes through here, so this one count bounds the recursion.
    Result<> factor() {
        if (++depth_ > mostExpressionDepth)
            return failAt(here(), "A formula may nest at most %1 deep. Move a part of it into a definition.",
                          mostExpressionDepth);
        if (take("-")) {
            EPIFRONT_CHECK(factor());
            terms_.emplace_back(Operation::Negate);
        } else if (take("+")) {
            EPIFRONT_CHECK(factor());
        } else {
            EPIFRONT_CHECK(operand());
            if (take("^") || take("**")) {
                EPIFRONT_CHECK(factor());
                terms_.emplace_back(Operation::Power);
            }
        }
        --depth_;
        return {};
    }

    Result<> operand() {
        const char first = peek();
        const std::size_t start = at_;
        if (take("(")) {
            EPIFRONT_CHECK(comparison());
            return closeBracket();
        }
        if (isDigit(first) || first == '.') {
            double value = 0;
            const auto parsed = std::from_chars(text_.data() + at_, text_.data() + text_.size(), value);
            if (parsed.ec != std::errc())
                return failAt(here(), "This number cannot be read. Write it like 0.25 or 1e-4.");
            at_ = parsed.ptr - text_.data();
            terms_.emplace_back(value);
            return {};
        }
        while (at_ < text_.size() && continuesName(text_[at_]))
            ++at_;
        if (at_ == start)
            return failAt(here(), "A number, a name or an opening bracket is missing here.");
        Reference name{std::string(text_.substr(start, at_ - start)), start};
        if (take("("))
            return call(name);
        terms_.emplace_back(std::move(name));
        return {};
    }

    Result<> call(const Reference& function) {
        std::vector<std::string> known;
        for (const auto& [name, operation] : functions) {
            known.emplace_back(name);
            if (name != function.name)
                continue;
            int given = 0;
            do {
                EPIFRONT_CHECK(comparison());
                ++given;
            } while (take(","));
            EPIFRONT_CHECK(closeBracket());
            if (given != operandCount(operation))
                return failAt(formula_.placeOf(function.offset),
                              "The number of arguments of %1 must be %2, not %3.", name,
                              operandCount(operation), given);
            terms_.emplace_back(operation);
            return {};
        }
        return unknownName(function.name, known, formula_.placeOf(function.offset));
    }

    Result<> closeBracket() {
        if (!take(")"))
            return failAt(here(), "A closing bracket or an operator is missing here.");
        return {};
    }

    const Formula& formula_;
    std::string_view text_;
    std::size_t at_ = 0;
    int depth_ = 0;
    std::vector<Term> terms_;
};

} // namespace

Place Formula::placeOf(std::size_t offset) const {
    Place found = place;
    const std::string_view before = std::string_view(text).substr(0, offset);
    const std::size_t lastBreak = before.rfind('\n');
    if (lastBreak == std::string_view::npos) {
        found.column += static_cast<int>(offset);
        return found;
    }
    found.line += static_cast<int>(std::count(before.begin(), before.end(), '\n'));
    found.column = static_cast<int>(offset - lastBreak);
    found.excerpt = text.substr(lastBreak + 1, text.find('\n', offset) - lastBreak - 1);
    return found;
}

Result<std::vector<Term>> parseExpression(const Formula& formula) {
    return ExpressionParser(formula).parse();
}

bool isIdentifier(std::string_view text) {
    return !text.empty() && !isDigit(text.front()) && std::all_of(text.begin(), text.end(), continuesName);
}

} // namespace epifront
