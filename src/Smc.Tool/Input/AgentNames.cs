using Smc.Core;
using Smc.Tool.Output;

namespace Smc.Tool.Input;

/// <summary>Finds one side's agents by a name as a person types it, or as <see cref="Csv.Name"/> writes it.</summary>
internal sealed class AgentNames(IReadOnlyList<string> agents)
{
    private readonly HashSet<string> _exact = [.. agents];
    private readonly Dictionary<string, string> _written = agents.ToDictionary(Csv.Name);
    private readonly ILookup<string, string> _alike = agents.ToLookup(agent => Label.KeyOf(agent, ignoreCase: true));

    /// <summary>The two agents that <c>--explain</c> names, if it was given.</summary>
    public static (string Left, string Right)? FindPair(Instance<string, string> instance, string[]? names) => names is [string left, string right]
        ? (Required(instance.Left, left, "left"), Required(instance.Right, right, "right"))
        : null;

    public string? Find(string name) => _exact.Contains(name) ? name
        : _alike[Label.KeyOf(Label.NameOf(name.Trim()), ignoreCase: true)].ToList() is [string only] ? only
        : null;

    public string? FindInCsv(string cell) => _written.GetValueOrDefault(cell) ?? Find(cell);

    private static string Required(IReadOnlyList<string> agents, string name, string side) => new AgentNames(agents).Find(name)
        ?? throw new UsageException(
            $"--explain takes a left agent and then a right agent, but {UserText.Quote(name)} is not one of the {side} agents.");
}
