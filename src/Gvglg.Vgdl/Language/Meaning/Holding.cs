namespace Gvglg.Sdk;

/// <summary>How much of a resource a sprite must hold for a rule to work.</summary>
/// <param name="Holder">Who must hold it.</param>
/// <param name="Resource">The resource's name.</param>
/// <param name="Amount">The least that will do or, with <paramref name="IsCeiling"/>, the most.</param>
/// <param name="IsCeiling">Whether holding more keeps the rule from working.</param>
public sealed record Holding(Party Holder, string Resource, int Amount, bool IsCeiling = false);

/// <summary>What a rule adds to the resources of a sprite.</summary>
/// <param name="Holder">Whose resources change.</param>
/// <param name="Resource">The resource's name.</param>
/// <param name="Amount">Below 0 for a price.</param>
public sealed record ResourceChange(Party Holder, string Resource, int Amount);
