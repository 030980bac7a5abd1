namespace Smc.Reports.Outcomes;

/// <summary>Someone whose partners were changed by hand.</summary>
internal sealed record Move(string Name, IReadOnlyList<PartnerSummary> From, IReadOnlyList<PartnerSummary> To)
{
    public static IEnumerable<Move> Between(Side before, Side after) => before.Agents
        .Zip(after.Agents, (was, now) => new Move(now.Name, was.Partners, now.Partners))
        .Where(move => !move.From.SequenceEqual(move.To));

    public string Describe(Side side)
    {
        return $"{side.Noun.Open(Name)}: from {Place(From)} to {Place(To)}";

        string Place(IReadOnlyList<PartnerSummary> partners) =>
            string.Join(" and ", partners.Select(Partner).DefaultIfEmpty($"no {side.Other.Noun.One}"));

        string Partner(PartnerSummary partner)
        {
            string detail = side.DetailOf(partner, showsChoice: true);
            return side.Other.Noun.Mention(partner.Name) + (detail.Length > 0 ? $" ({detail})" : "");
        }
    }
}
