//! What it means that later JSON is a superset of released JSON.

use serde_json::{Value, json};

/// Fields that are written for people. They must still be text, but may be reworded.
const PROSE: [&str; 12] = [
    "idea",
    "rule",
    "from_prefix",
    "preparing",
    "typical",
    "worst",
    "prompt",
    "reason",
    "conditions",
    "definition",
    "example",
    "read_as",
];

/// Lists that may gain items anywhere. Any other list must keep its length.
const GROWING_LISTS: [&str; 11] = [
    "algorithms",
    "aliases",
    "switches",
    "kinds",
    "notations",
    "lessons",
    "tables",
    "rows",
    "readings",
    "mistakes",
    "terms",
];

/// The first thing in `released` that `current` has lost or changed. `field` is the name of both.
pub fn first_loss(field: &str, released: &Value, current: &Value) -> Option<String> {
    let changed = || Some(format!("{field} was {released}, and is {current}"));
    match (released, current) {
        (Value::Object(released), Value::Object(current)) => {
            released.iter().find_map(|(key, value)| match current.get(key) {
                Some(now) => first_loss(key, value, now),
                None => Some(format!("{field} has lost its field {key}")),
            })
        }
        // A report's paragraphs may be reworded, and so their number may change.
        (Value::Array(_), Value::Array(now)) if field == "explanation" && now.first().is_some_and(Value::is_string) => {
            None
        }
        (Value::Array(released), Value::Array(current)) if released.len() == current.len() => {
            released.iter().zip(current).find_map(|(item, now)| first_loss(field, item, now))
        }
        (Value::Array(released), Value::Array(current)) if GROWING_LISTS.contains(&field) => {
            let mut rest = current.iter();
            let lost = released.iter().find(|item| !rest.any(|now| first_loss(field, item, now).is_none()));
            lost.map(|item| format!("{field} has lost {item}"))
        }
        (Value::String(_), Value::String(now)) if PROSE.contains(&field) && !now.is_empty() => None,
        // `lesson --check` counts the built-in lessons, and more may be written.
        (Value::Number(_), Value::Number(_)) if field == "checked" && current.as_u64() >= released.as_u64() => None,
        _ if released == current => None,
        _ => changed(),
    }
}

#[test]
fn additions_are_allowed_and_every_other_change_is_a_loss() {
    let released = json!({"matches": [1, 2], "rows": [{"a": 1}], "rule": "Old words.", "shift": null});
    let with = |key: &str, value: Value| {
        let mut current = released.clone();
        current[key] = value;
        first_loss("document", &released, &current)
    };
    assert_eq!(with("new", json!(1)), None);
    assert_eq!(with("rows", json!([{"b": 1}, {"a": 1, "c": 2}])), None);
    assert_eq!(with("rule", json!("New words.")), None);

    assert!(with("matches", json!([1, 2, 3])).is_some());
    assert!(with("matches", json!([2, 1])).is_some());
    assert!(with("rows", json!([{"a": 2}, {"b": 1}])).is_some());
    assert!(with("rule", Value::Null).is_some());
    assert!(with("shift", json!(0)).is_some());
    assert!(first_loss("document", &released, &json!({"matches": [1, 2]})).is_some());
}
