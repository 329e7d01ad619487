using Gvglg.Vgdl;

namespace Gvglg.Cli;

/// <summary>Options that take one of a few names.</summary>
internal static class Choices
{
    /// <summary>The choice that was named, or the first if none was.</summary>
    public static T Find<T>(IEnumerable<T> known, Func<T, string> nameOf, string option, string? typed)
    {
        var found = known.Where(each => typed is null || nameOf(each).Equals(typed, StringComparison.OrdinalIgnoreCase)).ToList();
        return found.Count > 0
            ? found[0]
            : throw new UsageException(
                $"{option} takes one of {string.Join(", ", known.Select(nameOf))}, not '{typed}'{Suggestion.Hint(typed!, known.Select(nameOf))}");
    }
}
