using Gvglg.Sdk;

namespace Gvglg.Site.Playing;

/// <summary>One go at a level, as far as it has come.</summary>
/// <param name="Key">The same for as long as the go lasts.</param>
public sealed record Attempt(string Key, ActionLog Log, bool IsFinished);
