using System.Globalization;
using System.Text;
using Smc.Core;

namespace Smc;

/// <summary>One side's agents in order, with their indices and display names.</summary>
internal sealed class Agents<T>
    where T : notnull
{
    private readonly string _side;
    private readonly Dictionary<T, int> _indices;
    private readonly Func<T, string> _nameOf;

    /// <summary>Checks the agents. <paramref name="side"/> is "left" or "right", in messages and as a parameter's name.</summary>
    public Agents(IEnumerable<T> agents, string side)
    {
        ArgumentNullException.ThrowIfNull(agents, side);
        _side = side;
        _nameOf = agent => Convert.ToString(agent, CultureInfo.InvariantCulture) ?? string.Empty;
        _indices = [];
        List<T> items = [];
        foreach (T agent in agents)
        {
            if (agent is null)
            {
                string after = items.Count == 0 ? "" : $", after {Quote(items[^1])},";
                throw new ArgumentException($"The {side} agent at index {items.Count}{after} is null.", side);
            }

            if (!_indices.TryAdd(agent, items.Count))
            {
                throw new ArgumentException(
                    $"The {side} agent {Quote(agent)} is listed twice, at index {_indices[agent]} and {items.Count}.", side);
            }

            items.Add(agent);
            if (MarketRules.CheckAgentCount(items.Count) is { } problem)
            {
                throw new ArgumentException($"The {side} side {problem}.", side);
            }
        }

        Items = items.AsReadOnly();
    }

    private Agents(Agents<T> source, Func<T, string> nameOf) =>
        (_side, _indices, Items, _nameOf) = (source._side, source._indices, source.Items, nameOf);

    public IReadOnlyList<T> Items { get; }

    /// <summary>What the tables say of each agent, if the agents came from tables.</summary>
    public IReadOnlyList<AgentRecord>? Records { get; init; }

    public bool HasTitles => Enumerable.Range(0, Count).Any(index => TitleAt(index) is not null);

    public int Count => Items.Count;

    /// <summary>What summaries and sentences call each agent, if not by its name.</summary>
    private IReadOnlyList<string>? ShownNames { get; init; }

    public T this[int index] => Items[index];

    /// <exception cref="ArgumentException">The agent is not on this side.</exception>
    public int IndexOf(T agent) => agent is null ? throw new ArgumentNullException(_side)
        : _indices.TryGetValue(agent, out int index) ? index
        : throw new ArgumentException($"{Quote(agent)} is not one of the {_side} agents.", _side);

    public string NameAt(int index) => _nameOf(Items[index]);

    public AgentRecord RecordAt(int index) => Records?[index] ?? AgentRecord.None;

    /// <summary>
    /// The agent's title, fit to be written. Half a surrogate pair, as is left where a long cell was cut, becomes U+FFFD.
    /// </summary>
    public string? TitleAt(int index) => RecordAt(index).Title switch
    {
        null or "" => null,
        string title when title.Any(char.IsSurrogate) => Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(title)),
        string title => title,
    };

    /// <summary>What summaries and sentences call the agent. Seeds, saved results and models use its name.</summary>
    public string ShownAt(int index) => ShownNames?[index] ?? NameAt(index);

    /// <summary>The agent's shown name, quoted for a message.</summary>
    public string QuoteAt(int index) => UserText.Quote(ShownAt(index));

    public Agents<T> WithNames(Func<T, string> nameOf)
    {
        string[] names = [.. Items.Select(agent =>
            nameOf(agent) ?? throw new ArgumentException($"The name of the {_side} agent {Quote(agent)} is null."))];
        return new Agents<T>(this, agent => _indices.TryGetValue(agent, out int index) ? names[index] : _nameOf(agent))
        {
            Records = Records,
            ShownNames = ShownNames,
        };
    }

    public Agents<T> WithoutTitles() =>
        HasTitles ? new(this, _nameOf) { Records = [.. Records!.Select(record => record with { Title = null })] } : this;

    /// <summary>A side whose agents are these distinct shown names, each with the name and the record that it has here.</summary>
    public Agents<string> ShownAs(IReadOnlyList<string> shownNames)
    {
        Agents<string> shown = new(shownNames, _side) { Records = Records, ShownNames = shownNames };
        return shown.WithNames(agent => NameAt(shown.IndexOf(agent)));
    }

    /// <summary>Each agent's capacity or minimum, checked. <paramref name="what"/> says which.</summary>
    public int[] Counts(string what, Func<T, Rational> countOf) => [.. Items.Select(agent =>
    {
        Rational count = countOf(agent);
        return MarketRules.CheckCapacity(count) is { } problem
            ? throw new ArgumentException($"The {what} of {Quote(agent)}, {count}, {problem}.")
            : (int)count.Numerator;
    })];

    private string Quote(T agent) => UserText.Quote(_nameOf(agent));
}
