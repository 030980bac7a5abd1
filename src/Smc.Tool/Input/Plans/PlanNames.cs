using Smc.Core;
using Smc.Hosting;
using Smc.Reports.Formats;
using Smc.Reports.Outcomes;
using Smc.Reports.Workbooks;

namespace Smc.Tool.Input.Plans;

/// <summary>
/// Turns the text in a plan's cells into one side's agents. A shown name means whom it meant when the plan was written, even if
/// the input has since had a title corrected or two namesakes reordered. A text that stands for no agent is returned as it is.
/// </summary>
internal sealed class PlanNames
{
    private readonly AgentNames _typed;
    private readonly NameIndex _names;
    private readonly HashSet<string> _agents;
    private readonly (string Name, string Shown)[] _written;
    private readonly NameIndex _writtenShown;

    public PlanNames(Instance<string, string> instance, MarketSide side, PlanRecord record)
    {
        _typed = new AgentNames(instance, side);
        _names = instance.NamesOf(side);
        _agents = [.. _typed.Agents.Items];
        _written = [.. record.ShownNames(side)];
        _writtenShown = new NameIndex(_written.Select(agent => agent.Shown), Words.Of(side));
    }

    /// <summary>Whether the side's sheet was written with a column of ids.</summary>
    public bool HasIds => _written.Length > 0;

    /// <summary>The agent of a name, a shown name or a title.</summary>
    public string OfCell(string text) => _writtenShown.Find(text) is { } written ? OfName(_written[written].Name)
        : _typed.Find(text) is { } agent ? _typed.Agents[agent]
        : text;

    /// <summary>The agent of a name, as the hidden record and a column of ids have it.</summary>
    public string OfName(string name) => _names.Find(name) is { } agent ? _typed.Agents[agent] : name;

    public bool IsKnown(string agent) => _agents.Contains(agent);

    public bool IsTitleOf(string agent, string text) => IsKnown(agent) && _typed.IsTitleOf(_typed.Agents.IndexOf(agent), text);

    /// <summary>Why a text stands for no agent, as a sentence.</summary>
    public string Unknown(string text) =>
        _typed.Ambiguity(text) ?? $"{UserText.Quote(text)} is not one of the {_typed.Noun.Many}.";
}
