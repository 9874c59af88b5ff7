/**
 */
package org.pulsearray.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

import org.eclipse.emf.common.util.Enumerator;

/**
 * <!-- begin-user-doc -->
 * A representation of the literals of the enumeration '<em><b>Variables</b></em>',
 * and utility methods for working with them.
 * <!-- end-user-doc -->
 * <!-- begin-model-doc -->
 * What an optimisation may change.
 * <!-- end-model-doc -->
 * @see org.pulsearray.model.ModelPackage#getVariables()
 * @generated
 */
public enum Variables implements Enumerator {
	/**
	 * The '<em><b>POSITIONS</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #POSITIONS_VALUE
	 * @generated
	 * @ordered
	 */
	POSITIONS(0, "POSITIONS", "positions"),

	/**
	 * The '<em><b>WEIGHTS</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #WEIGHTS_VALUE
	 * @generated
	 * @ordered
	 */
	WEIGHTS(1, "WEIGHTS", "weights"),

	/**
	 * The '<em><b>DELAYS</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #DELAYS_VALUE
	 * @generated
	 * @ordered
	 */
	DELAYS(2, "DELAYS", "delays");

	/**
	 * The '<em><b>POSITIONS</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #POSITIONS
	 * @generated
	 * @ordered
	 */
	public static final int POSITIONS_VALUE = 0;

	/**
	 * The '<em><b>WEIGHTS</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #WEIGHTS
	 * @generated
	 * @ordered
	 */
	public static final int WEIGHTS_VALUE = 1;

	/**
	 * The '<em><b>DELAYS</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #DELAYS
	 * @generated
	 * @ordered
	 */
	public static final int DELAYS_VALUE = 2;

	/**
	 * An array of all the '<em><b>Variables</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private static final Variables[] VALUES_ARRAY =
		new Variables[] {
			POSITIONS,
			WEIGHTS,
			DELAYS,
		};

	/**
	 * A public read-only list of all the '<em><b>Variables</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static final List<Variables> VALUES = Collections.unmodifiableList(Arrays.asList(VALUES_ARRAY));

	/**
	 * Returns the '<em><b>Variables</b></em>' literal with the specified literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param literal the literal.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static Variables get(String literal) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			Variables result = VALUES_ARRAY[i];
			if (result.toString().equals(literal)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Variables</b></em>' literal with the specified name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param name the name.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static Variables getByName(String name) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			Variables result = VALUES_ARRAY[i];
			if (result.getName().equals(name)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Variables</b></em>' literal with the specified integer value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the integer value.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static Variables get(int value) {
		switch (value) {
			case POSITIONS_VALUE: return POSITIONS;
			case WEIGHTS_VALUE: return WEIGHTS;
			case DELAYS_VALUE: return DELAYS;
		}
		return null;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private final int value;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private final String name;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private final String literal;

	/**
	 * Only this class can construct instances.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private Variables(int value, String name, String literal) {
		this.value = value;
		this.name = name;
		this.literal = literal;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getValue() {
	  return value;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getName() {
	  return name;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getLiteral() {
	  return literal;
	}

	/**
	 * Returns the literal value of the enumerator, which is its string representation.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		return literal;
	}
	
} //Variables
