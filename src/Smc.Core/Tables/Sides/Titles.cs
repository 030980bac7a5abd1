using static System.FormattableString;

namespace Smc.Core;

/// <summary>The agents of one side that have both an id and a title, so that another file may use either.</summary>
internal sealed class Titles(InputOptions options)
{
    private readonly List<LabelSet> _sets = [];
    private readonly Dictionary<string, List<Label>> _byTitle = [];

    /// <summary>Takes in the titles of a table's agents, if they have any.</summary>
    public void Add(LabelSet agents)
    {
        foreach (Label agent in agents.Labels.Where(label => label.Title is not null))
        {
            string key = KeyOf(agent.Title!);
            List<Label> same = _byTitle[key] = _byTitle.TryGetValue(key, out List<Label>? earlier) ? earlier : [];

            // A title that many share is ambiguous as soon as two do.
            if (same.Count < 2 && !same.Exists(other => KeyOf(other.Name) == KeyOf(agent.Name)))
            {
                same.Add(agent);
            }
        }

        if (agents.Labels.Any(label => label.Title is not null))
        {
            _sets.Add(agents);
        }
    }

    /// <summary>Whether a text is a title, and nobody's id.</summary>
    public bool Has(string name) =>
        _byTitle.Count > 0 && _byTitle.ContainsKey(KeyOf(name)) && !_sets.Exists(set => set.Find(name) >= 0);

    public bool Renames(LabelSet names) => _byTitle.Count > 0 && names.Labels.Any(label => Has(label.Name));

    /// <summary>The label with an id in place of a title. A title that two agents share stops the reading.</summary>
    public Label Resolve(Label label, Table table) => !Has(label.Name) ? label : _byTitle[KeyOf(label.Name)] switch
    {
        [Label only] => label with { Name = only.Name },
        List<Label> both => throw table.Stop(
            label.Place,
            $"{label.Quoted} could be {both[0].Quoted} or {both[1].Quoted} of {UserText.Printable(both[0].File)}. "
                + "Write the one that is meant."),
    };

    /// <summary>A table's own agents, in the same order, with ids in place of titles.</summary>
    public LabelSet Rename(LabelSet agents, Table table)
    {
        if (!Renames(agents))
        {
            return agents;
        }

        LabelSet renamed = agents.Map(label => Resolve(label, table), table, out int[] indices);
        foreach (int again in Enumerable.Range(0, indices.Length).Where(index => indices[index] != index).Take(1))
        {
            (Label first, Label second) = (agents.Labels[indices[again]], agents.Labels[again]);
            throw table.Stop(
                second.Place, Invariant($"{second.Quoted} is the same agent as {first.Quoted} on line {first.Place.Line}."));
        }

        return renamed;
    }

    private string KeyOf(string name) => Label.KeyOf(name, options.IgnoreCase != false);
}
