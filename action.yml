name: Precedent
description: Annotates what a pull request introduces in Java code, without building or running it.
branding:
  icon: git-pull-request
  color: gray-dark
inputs:
  base:
    description: The revision to compare with. Without one, every file is checked.
    default: ${{ github.event.pull_request.base.sha || github.event.merge_group.base_sha }}
  rules-from:
    description: The revision whose settings and rules apply. By default the base, or in a stack the base of the whole stack.
    default: ${{ github.event.pull_request.stack.base.sha }}
  path:
    description: The folder to check.
    default: .
  all-rules:
    description: Include the advice tier.
    default: "false"
  sarif-file:
    description: Also write the findings to this file, as SARIF.
    default: ""
runs:
  using: composite
  steps:
    - uses: actions/setup-node@v5
      with:
        node-version: 24
        package-manager-cache: false
    - id: build
      name: Name the build
      shell: bash
      run: echo "key=$(node "$GITHUB_ACTION_PATH/scripts/install-check.js" --key)" >>"$GITHUB_OUTPUT"
    - id: cache
      uses: actions/cache/restore@v5
      with:
        path: ${{ runner.temp }}/precedent
        key: ${{ steps.build.outputs.key }}
    # Outside the workspace, so that npm reads nothing from the code under review.
    - name: Install Precedent
      if: steps.cache.outputs.cache-hit != 'true'
      shell: bash
      env:
        # For a platform on which tree-sitter has to be compiled.
        CXXFLAGS: -std=c++20
      run: node "$GITHUB_ACTION_PATH/scripts/install-check.js" "$RUNNER_TEMP/precedent"
    # At once, since a job that fails on findings saves no cache at its end.
    - if: steps.cache.outputs.cache-hit != 'true'
      uses: actions/cache/save@v5
      with:
        path: ${{ runner.temp }}/precedent
        key: ${{ steps.build.outputs.key }}
    - name: Check
      shell: bash
      env:
        BASE: ${{ inputs.base }}
        RULES_FROM: ${{ inputs.rules-from }}
        CHECK_PATH: ${{ inputs.path }}
        ALL_RULES: ${{ inputs.all-rules }}
        SARIF_FILE: ${{ inputs.sarif-file }}
      run: |
        cd -- "$CHECK_PATH"
        check=(node "$RUNNER_TEMP/precedent/dist/bin/precedent.js" check)
        if [ -n "$BASE" ]; then check+=("--base=$BASE"); fi
        if [ -n "$BASE" ] && [ -n "$RULES_FROM" ]; then check+=("--rules-from=$RULES_FROM"); fi
        if [ "$ALL_RULES" = true ]; then check+=(--all-rules); fi

        status=0
        annotations=$("${check[@]}" --format github) || status=$?
        printf '%s\n' "$annotations"
        if [ "$status" -gt 1 ]; then exit "$status"; fi

        if [ -n "$SARIF_FILE" ]; then
          sarif=$("${check[@]}" --format sarif 2>/dev/null) || [ $? -eq 1 ]
          cd "$GITHUB_WORKSPACE"
          # The pull request could have put a link in its place.
          rm -f -- "$SARIF_FILE"
          printf '%s\n' "$sarif" >"$SARIF_FILE"
        fi
        # Findings are errors only where the repository's settings say fail-on-findings.
        if grep -q '^::error ' <<<"$annotations"; then exit 1; fi
