namespace Smc.Generators.Tests.Support;

/// <summary>All that an instance states, as text, so that instances with different types of agent can be compared.</summary>
public static class Statement
{
    public static string Of(object instance) =>
        (string)typeof(Statement).GetMethod(nameof(Describe))!.MakeGenericMethod(instance.GetType().GenericTypeArguments)
            .Invoke(null, [instance])!;

    public static string Describe<TLeft, TRight>(Instance<TLeft, TRight> instance)
        where TLeft : notnull
        where TRight : notnull
    {
        (Core.Market market, Core.Terms terms) = (instance.Market, instance.Market.Terms);
        IEnumerable<string> agents = Enumerable.Range(0, market.AgentCount)
            .Select(agent => $"{instance.QuoteAgent(agent)} takes {terms.MinimumOf(agent)} to {market.Capacity(agent)}");
        IEnumerable<string> groups = instance.Right.Where(right => instance.RightGroup(right) is not null).Select(right =>
            $"{instance.RightName(right)} is in {instance.RightGroup(right)} of "
                + $"{instance.GroupCapacity(instance.RightGroup(right)!)}");
        IEnumerable<string> pairs = Enumerable.Range(0, market.PairCount).Select(pair =>
        {
            (int left, int right) = (market.LeftOf(pair), market.Rights[pair]);
            (Rational leftValue, Rational rightValue) = (market.LeftValue(left, right), market.RightValue(left, right));
            return $"{Names(new(left, right))} get {leftValue} and {rightValue}, "
                + $"ranks {Rank(terms.Left.RankOf(left, right, leftValue))} "
                + $"and {Rank(terms.Right.RankOf(right, left, rightValue))}";
        });
        return string.Join("\n",
        [
            $"{terms.Left.Kind} {terms.Left.RefusesUnlisted} {terms.Right.Kind} {terms.Right.RefusesUnlisted}",
            .. agents.Concat(groups).Concat(pairs).Order(StringComparer.Ordinal),
            .. terms.Pinned.Select(pair => $"{Names(pair)} are pinned").Order(StringComparer.Ordinal),
            .. terms.Forbidden.Select(pair => $"{Names(pair)} are forbidden").Order(StringComparer.Ordinal),
        ]);

        static string Rank(int? rank) => rank is null ? "none" : $"{rank}";

        string Names(Core.AgentPair pair) =>
            $"{instance.QuoteAgent(pair.Left)} and {instance.QuoteAgent(market.AgentOfRight(pair.Right))}";
    }
}
